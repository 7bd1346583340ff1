// The system's fonts. Fontconfig would more than double start-up, so it starts only when it is needed.
#include "core/ascii.h"
#include "fonts.h"
#include "os/os.h"

#include <fontconfig/fontconfig.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { SANS = 0, MONO = 3, SPARE_SANS = 6, SPARE_MONO = 8, USUAL_FACES = 10, WEIGHT_CLASSES = 11 };

static const char *const usual_files[USUAL_FACES] = {
    "Inter-Regular.otf",        "Inter-Medium.otf",        "Inter-SemiBold.otf", "JetBrainsMono-Regular.ttf",
    "JetBrainsMono-Medium.ttf", "JetBrainsMono-Bold.ttf",  "DejaVuSans.ttf",     "DejaVuSans-Bold.ttf",
    "DejaVuSansMono.ttf",       "DejaVuSansMono-Bold.ttf",
};

// A face that was asked for by its family's name, or by its file's path.
typedef struct Known {
  struct Known *next;
  lilt_face *face;
  int index; // in the file, or BY_FAMILY
  lilt_variant variant;
  char name[];
} Known;

enum { BY_FAMILY = -1 };

static struct {
  lilt_face *usual[USUAL_FACES];
  bool sought[USUAL_FACES];
  Known *known;
  FcConfig *config;
  FcFontSet *fallbacks[WEIGHT_CLASSES][2];
} fonts;

static lilt_face *recall(const char *name, int index, lilt_variant variant) {
  for (const Known *known = fonts.known; known; known = known->next) {
    bool is_any_variant = index != BY_FAMILY && !FT_HAS_MULTIPLE_MASTERS(known->face->drawer);
    bool is_variant = known->variant.weight == variant.weight && known->variant.italic == variant.italic;
    if (known->index == index && (is_variant || is_any_variant) && strcmp(known->name, name) == 0)
      return known->face;
  }
  return NULL;
}

static bool remember(const char *name, int index, lilt_variant variant, lilt_face *face, lilt_error *error) {
  size_t size = strlen(name) + 1;
  Known *known = lilt_allocate(1, sizeof *known + size, error);
  if (!known) return false;
  *known = (Known){fonts.known, face, index, variant};
  memcpy(known->name, name, size);
  fonts.known = known;
  return true;
}

static lilt_face *open_file(const char *path, int index, lilt_variant variant, lilt_error *error) {
  lilt_face *face = recall(path, index, variant);
  if (face) return face;
  lilt_error why = {.message = "it is missing"};
  hb_blob_t *bytes = hb_blob_create_from_file_or_fail(path);
  if (bytes) face = lilt_face_new(bytes, index, variant.weight, &why);
  hb_blob_destroy(bytes);
  if (!face) lilt_set_error(error, "cannot read the font '%s': %s", path, why.message);
  if (face && remember(path, index, variant, face, error)) return face;
  lilt_face_release(face);
  return NULL;
}

static lilt_face *usual_face(int which) {
  if (fonts.sought[which]) return fonts.usual[which];
  char path[LILT_OS_PATH_BYTES];
  bool is_there = lilt_os_find_font(usual_files[which], path);
  if (is_there) fonts.usual[which] = open_file(path, 0, (lilt_variant){LILT_REGULAR, false}, NULL);
  // A file that did not open may only have lacked memory.
  fonts.sought[which] = fonts.usual[which] || !is_there;
  return fonts.usual[which];
}

// Fontconfig links its blocks by offsets, so leak checkers cannot see that they are in use.
static void stop_fontconfig(void) {
  for (int weight = 0; weight < WEIGHT_CLASSES; weight++)
    for (int italic = 0; italic < 2; italic++)
      if (fonts.fallbacks[weight][italic]) FcFontSetDestroy(fonts.fallbacks[weight][italic]);
  FcConfigDestroy(fonts.config);
}

static FcPattern *new_request(const char *family, lilt_variant variant, lilt_error *error) {
  if (!fonts.config) {
    fonts.config = FcInitLoadConfigAndFonts();
    if (fonts.config) atexit(stop_fontconfig);
  }
  FcPattern *request = fonts.config ? FcPatternCreate() : NULL;
  if (!request) {
    lilt_set_error(error, "Fontconfig cannot start");
    return NULL;
  }
  FcPatternAddString(request, FC_FAMILY, (const FcChar8 *)family);
  FcPatternAddInteger(request, FC_WEIGHT, FcWeightFromOpenType(variant.weight));
  FcPatternAddInteger(request, FC_SLANT, variant.italic ? FC_SLANT_ITALIC : FC_SLANT_ROMAN);
  FcConfigSubstitute(fonts.config, request, FcMatchPattern);
  FcDefaultSubstitute(request);
  return request;
}

static lilt_face *open_match(const FcPattern *match, lilt_variant variant, lilt_error *error) {
  FcChar8 *path = (FcChar8 *)"";
  int index = 0;
  FcPatternGetString(match, FC_FILE, 0, &path);
  FcPatternGetInteger(match, FC_INDEX, 0, &index);
  // The upper half names an instance of a variable font, whose weight the face sets itself.
  return open_file((const char *)path, index & 0xFFFF, variant, error);
}

// Fontconfig always offers something, however unlike the request.
static bool is_installed(const char *family) {
  static const char *const generic[] = {"serif",   "sans-serif", "monospace",
                                        "cursive", "fantasy",    "system-ui"};
  for (size_t i = 0; i < LILT_COUNT(generic); i++)
    if (lilt_ascii_equal(family, generic[i])) return true;
  FcPattern *named = FcPatternBuild(NULL, FC_FAMILY, FcTypeString, family, NULL);
  FcObjectSet *wanted = FcObjectSetBuild(FC_FAMILY, NULL);
  FcFontSet *found = named && wanted ? FcFontList(fonts.config, named, wanted) : NULL;
  bool has_any = found && found->nfont > 0;
  if (found) FcFontSetDestroy(found);
  if (wanted) FcObjectSetDestroy(wanted);
  if (named) FcPatternDestroy(named);
  return has_any;
}

static lilt_face *match_family(const char *family, lilt_variant variant, bool is_required,
                               lilt_error *error) {
  FcPattern *request = new_request(family, variant, error);
  if (!request) return NULL;
  FcResult result;
  FcPattern *match =
      !is_required || is_installed(family) ? FcFontMatch(fonts.config, request, &result) : NULL;
  FcPatternDestroy(request);
  if (!match) {
    lilt_set_error(error, "the font family '%.100s' is not installed", family);
    return NULL;
  }
  lilt_face *face = open_match(match, variant, error);
  FcPatternDestroy(match);
  return face;
}

// What stands in for a default font is kept under a name of its own, so the family still counts as missing.
static lilt_face *find_family(const char *key, const char *family, lilt_variant variant, lilt_error *error) {
  lilt_face *face = recall(key, BY_FAMILY, variant);
  if (face) return face;
  face = match_family(family, variant, key == family, error);
  return face && remember(key, BY_FAMILY, variant, face, error) ? face : NULL;
}

lilt_face *lilt_fonts_family(const char *family, lilt_variant variant, lilt_error *error) {
  return find_family(family, family, variant, error);
}

static lilt_face *spare_face(bool mono, lilt_variant variant) {
  return usual_face((mono ? SPARE_MONO : SPARE_SANS) + (variant.weight >= LILT_SEMIBOLD));
}

lilt_face *lilt_fonts_default(bool mono, lilt_variant variant, lilt_error *error) {
  const int weights[] = {LILT_REGULAR, LILT_MEDIUM, mono ? LILT_BOLD : LILT_SEMIBOLD};
  for (int i = 0; i < (int)LILT_COUNT(weights) && !variant.italic; i++) {
    if (weights[i] != variant.weight) continue;
    int which = (mono ? MONO : SANS) + i;
    lilt_face *face = usual_face(which);
    if (!face && fonts.sought[which]) face = spare_face(mono, variant);
    if (face) return face;
  }
  if (mono) return find_family("(mono)", "JetBrains Mono", variant, error);
  return find_family("(sans)", "Inter", variant, error);
}

static const FcFontSet *sorted_fonts(lilt_variant variant, lilt_error *error) {
  FcFontSet **sorted = &fonts.fallbacks[(variant.weight + 50) / 100][variant.italic];
  if (*sorted) return *sorted;
  FcPattern *request = new_request("sans-serif", variant, error);
  if (!request) return NULL;
  FcResult result;
  *sorted = FcFontSort(fonts.config, request, FcFalse, NULL, &result);
  FcPatternDestroy(request);
  if (!*sorted) *sorted = FcFontSetCreate();
  if (!*sorted) lilt_set_error(error, "not enough memory");
  return *sorted;
}

static bool offers(const FcPattern *font, uint32_t codepoint) {
  FcCharSet *characters;
  FcBool is_colored = FcFalse;
  FcPatternGetBool(font, FC_COLOR, 0, &is_colored);
  return !is_colored && FcPatternGetCharSet(font, FC_CHARSET, 0, &characters) == FcResultMatch &&
         FcCharSetHasChar(characters, codepoint);
}

bool lilt_fonts_fallback(uint32_t codepoint, bool mono, lilt_variant variant, lilt_face **face,
                         lilt_error *error) {
  assert(variant.weight >= 1 && variant.weight <= LILT_HEAVIEST);
  *face = spare_face(mono, variant);
  if (*face && lilt_face_has(*face, codepoint)) return true;
  *face = usual_face(SPARE_SANS);
  if (*face && lilt_face_has(*face, codepoint)) return true;
  const FcFontSet *sorted = sorted_fonts(variant, error);
  if (!sorted) return false;
  for (int i = 0; i < sorted->nfont; i++) {
    *face = offers(sorted->fonts[i], codepoint) ? open_match(sorted->fonts[i], variant, NULL) : NULL;
    if (*face && lilt_face_has(*face, codepoint)) return true;
  }
  *face = NULL;
  return true;
}
