// XML as Lua tables, for SVG. Expat's handlers only record events, so no Lua error can cross it.
#include "program.h"

#define XML_DTD // declares the limits on entities
#include <expat.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_DEPTH = 128, MAX_ELEMENTS = 200000, MAX_ENTITIES = 256, MAX_MEGABYTES = 64, MAX_GROWTH = 2 };
// An event is one of these bytes, and then strings that each end with a zero.
enum { START = 'S', ATTRIBUTE = 'A', TEXT = 'T', END = 'E' };

typedef struct Reader {
  XML_Parser parser;
  char *events;
  size_t size, capacity;
  int depth, elements, entities;
  bool in_text, failed;
  lilt_error error;
} Reader;

static void release(void *pointer) {
  Reader *reader = pointer;
  if (reader->parser) XML_ParserFree(reader->parser);
  free(reader->events);
  free(reader);
}

static const l_class xml_class = {.name = "lilt.Xml", .release = release};

static void stop(Reader *reader) {
  reader->failed = true;
  XML_StopParser(reader->parser, XML_FALSE);
}

static void limit(Reader *reader, size_t count, int most, const char *what) {
  if (reader->failed || count <= (size_t)most) return;
  (void)LILT_FAIL(&reader->error, "it has more than %d %s", most, what);
  stop(reader);
}

static void append(Reader *reader, const char *bytes, size_t count) {
  limit(reader, (reader->size + count + (1 << 20) - 1) >> 20, MAX_MEGABYTES, "MB of text");
  if (reader->failed) return;
  if (!lilt_reserve(&reader->events, &reader->capacity, reader->size + count, 1, &reader->error)) {
    stop(reader);
    return;
  }
  memcpy(reader->events + reader->size, bytes, count);
  reader->size += count;
}

static void append_string(Reader *reader, const char *text) { append(reader, text, strlen(text) + 1); }

static void begin_event(Reader *reader, char kind) {
  if (reader->in_text) append_string(reader, "");
  reader->in_text = kind == TEXT;
  append(reader, &kind, 1);
}

static void on_start(void *context, const char *name, const char **attributes) {
  Reader *reader = context;
  reader->depth++;
  reader->elements++;
  limit(reader, (size_t)reader->depth, MAX_DEPTH, "levels of nesting");
  limit(reader, (size_t)reader->elements, MAX_ELEMENTS, "elements");
  begin_event(reader, START);
  append_string(reader, name);
  for (; *attributes; attributes += 2) {
    begin_event(reader, ATTRIBUTE);
    append_string(reader, attributes[0]);
    append_string(reader, attributes[1]);
  }
}

static void on_end(void *context, const char *name) {
  (void)name;
  Reader *reader = context;
  reader->depth--;
  begin_event(reader, END);
}

static void on_text(void *context, const char *text, int length) {
  Reader *reader = context;
  if (!reader->in_text) begin_event(reader, TEXT);
  append(reader, text, (size_t)length);
}

// Expat may recurse once for each entity that refers to another.
static void on_entity(void *context, const char *name, int is_parameter, const char *value, int length,
                      const char *base, const char *system, const char *public, const char *notation) {
  (void)name, (void)is_parameter, (void)value, (void)length;
  (void)base, (void)system, (void)public, (void)notation;
  Reader *reader = context;
  reader->entities++;
  limit(reader, (size_t)reader->entities, MAX_ENTITIES, "entities");
}

static int on_external_entity(XML_Parser parser, const char *context, const char *base, const char *system,
                              const char *public) {
  (void)context, (void)base, (void)system, (void)public;
  on_start(XML_GetUserData(parser), "!ENTITY", (const char *[]){NULL});
  on_end(XML_GetUserData(parser), NULL);
  return XML_STATUS_OK;
}

// Pushes the string at `*at`, and steps past it.
static void push_next(lua_State *L, const char **at) {
  lua_pushstring(L, *at);
  *at += lua_rawlen(L, -1) + 1;
}

static void append_child(lua_State *L) { lua_rawseti(L, -2, (lua_Integer)lua_rawlen(L, -2) + 1); }

// The open elements lie on the stack.
static void push_tree(lua_State *L, const Reader *reader) {
  luaL_checkstack(L, MAX_DEPTH + 8, NULL);
  lua_newtable(L);
  for (const char *at = reader->events; at < reader->events + reader->size;) {
    char kind = *at++;
    if (kind == START) {
      lua_newtable(L);
      push_next(L, &at);
      lua_setfield(L, -2, "name");
      lua_newtable(L);
      lua_setfield(L, -2, "attributes");
    } else if (kind == ATTRIBUTE) {
      lua_getfield(L, -1, "attributes");
      push_next(L, &at);
      push_next(L, &at);
      lua_rawset(L, -3);
      lua_pop(L, 1);
    } else {
      if (kind == TEXT) push_next(L, &at);
      append_child(L);
    }
  }
  lua_rawgeti(L, -1, 1);
}

// Gives the root, or nil and why. An element is { name, attributes }, and a list of elements and strings.
// An external entity is not read: an empty element named "!ENTITY" stands in its place.
static int l_parse_xml(lua_State *L) {
  l_expect(L, 1, "text", LUA_TSTRING);
  size_t size = lua_rawlen(L, 1);
  if (size > (size_t)MAX_MEGABYTES << 20) {
    lua_pushnil(L);
    lua_pushfstring(L, "it is larger than %d MB", MAX_MEGABYTES);
    return 2;
  }
  void **slot = l_new_object(L, &xml_class);
  Reader *reader = calloc(1, sizeof *reader);
  *slot = reader;
  if (reader) reader->parser = XML_ParserCreate(NULL);
  if (!reader || !reader->parser) l_fail(L, "out of memory");
  XML_Parser parser = reader->parser;
  XML_SetUserData(parser, reader);
  XML_SetElementHandler(parser, on_start, on_end);
  XML_SetCharacterDataHandler(parser, on_text);
  XML_SetEntityDeclHandler(parser, on_entity);
  XML_SetExternalEntityRefHandler(parser, on_external_entity);
  XML_SetBillionLaughsAttackProtectionMaximumAmplification(parser, MAX_GROWTH);
  bool ok = XML_Parse(parser, lua_tostring(L, 1), (int)size, XML_TRUE) == XML_STATUS_OK && !reader->failed;
  if (ok) {
    push_tree(L, reader);
  } else {
    const char *why = reader->failed ? reader->error.message : XML_ErrorString(XML_GetErrorCode(parser));
    lua_pushnil(L);
    lua_pushfstring(L, "line %d: %s", (int)XML_GetCurrentLineNumber(parser), why);
  }
  *slot = NULL;
  release(reader);
  return ok ? 1 : 2;
}

void l_open_xml(lua_State *L) {
  l_define_class(L, &xml_class);
  lua_pushcfunction(L, l_parse_xml);
  lua_setfield(L, -2, "parse_xml");
}
