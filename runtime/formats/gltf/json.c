// Checked members of JSON objects.
#include "loader.h"

#include <float.h>
#include <math.h>
#include <string.h>

// Beyond any file that can be read, and small enough that sums and strides cannot overflow.
static const double LARGEST_SIZE = (double)(SIZE_MAX >> 16);

bool gltf_require(gltf_loader *loader, const json_t *object, const char *key) {
  return json_object_get(object, key) || GLTF_FAIL(loader, "'%s' is missing", key);
}

bool gltf_member(gltf_loader *loader, const json_t *object, const char *key, json_type type,
                 json_t **member) {
  static const char *const KINDS[] = {
      [JSON_OBJECT] = "an object", [JSON_ARRAY] = "an array", [JSON_STRING] = "a string"};
  json_t *value = json_object_get(object, key);
  if (!value) return true;
  if (json_typeof(value) != type) return GLTF_FAIL(loader, "'%s' must be %s", key, KINDS[type]);
  *member = value;
  return true;
}

bool gltf_string(gltf_loader *loader, const json_t *object, const char *key, const char **text) {
  json_t *value = NULL;
  if (!gltf_member(loader, object, key, JSON_STRING, &value)) return false;
  if (value) *text = json_string_value(value);
  return true;
}

bool gltf_boolean(gltf_loader *loader, const json_t *object, const char *key, bool *value) {
  const json_t *member = json_object_get(object, key);
  if (!member) return true;
  *value = json_is_true(member);
  return json_is_boolean(member) || GLTF_FAIL(loader, "'%s' must be true or false", key);
}

static bool to_size(gltf_loader *loader, const json_t *value, const char *name, size_t *size) {
  double number = json_number_value(value);
  if (!json_is_number(value) || number < 0 || number != floor(number))
    return GLTF_FAIL(loader, "'%s' must be a whole number from 0 up", name);
  if (number > LARGEST_SIZE) return GLTF_FAIL(loader, "'%s' is too large: %g", name, number);
  *size = (size_t)number;
  return true;
}

bool gltf_size(gltf_loader *loader, const json_t *object, const char *key, size_t *value) {
  const json_t *member = json_object_get(object, key);
  return !member || to_size(loader, member, key, value);
}

static bool to_number(gltf_loader *loader, const json_t *value, const char *name, double *number) {
  if (!json_is_number(value)) return GLTF_FAIL(loader, "'%s' holds something that is not a number", name);
  *number = json_number_value(value);
  return fabs(*number) <= FLT_MAX || GLTF_FAIL(loader, "'%s' is too large: %g", name, *number);
}

bool gltf_number(gltf_loader *loader, const json_t *object, const char *key, double *value) {
  const json_t *member = json_object_get(object, key);
  return !member || to_number(loader, member, key, value);
}

bool gltf_numbers(gltf_loader *loader, const json_t *object, const char *key, double *values, size_t count) {
  const json_t *array = json_object_get(object, key);
  if (!array) return true;
  if (json_array_size(array) != count)
    return GLTF_FAIL(loader, "'%s' must be an array of %zu numbers", key, count);
  for (size_t i = 0; i < count; i++)
    if (!to_number(loader, json_array_get(array, i), key, &values[i])) return false;
  return true;
}

bool gltf_choice(gltf_loader *loader, const json_t *object, const char *key, const char *const *names,
                 int *choice) {
  const char *text = NULL;
  if (!gltf_string(loader, object, key, &text)) return false;
  if (!text) return true;
  for (*choice = 0; names[*choice]; ++*choice)
    if (strcmp(names[*choice], text) == 0) return true;
  return GLTF_FAIL(loader, "'%s' cannot be '%.40s'", key, text);
}

size_t gltf_count(const gltf_loader *loader, const char *list) {
  return json_array_size(json_object_get(loader->root, list));
}

json_t *gltf_item(const gltf_loader *loader, const char *list, size_t index) {
  return json_array_get(json_object_get(loader->root, list), index);
}

json_t *gltf_peek(const gltf_loader *loader, const char *list, const json_t *index) {
  double number = json_is_number(index) ? json_number_value(index) : -1;
  return number >= 0 && number <= LARGEST_SIZE ? gltf_item(loader, list, (size_t)number) : NULL;
}

bool gltf_index(gltf_loader *loader, const json_t *value, const char *name, const char *list, size_t count,
                size_t *index) {
  return to_size(loader, value, name, index) &&
         (*index < count ||
          GLTF_FAIL(loader, "'%s' refers to %s[%zu], which does not exist", name, list, *index));
}

bool gltf_reference(gltf_loader *loader, const json_t *object, const char *key, const char *list,
                    size_t *index) {
  const json_t *member = json_object_get(object, key);
  return !member || gltf_index(loader, member, key, list, gltf_count(loader, list), index);
}

bool gltf_each(gltf_loader *loader, const json_t *object, const char *key, gltf_reader *reader,
               void *context) {
  json_t *array = NULL;
  if (!gltf_member(loader, object, key, JSON_ARRAY, &array)) return false;
  for (size_t i = 0; i < json_array_size(array); i++) {
    const json_t *item = json_array_get(array, i);
    if (!json_is_object(item)) return GLTF_FAIL(loader, "%s[%zu] must be an object", key, i);
    if (reader && !reader(loader, item, i, context)) return gltf_blame(loader, key, i);
  }
  return true;
}
