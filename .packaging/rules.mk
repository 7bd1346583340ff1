# make install     install under PREFIX, or stage under DESTDIR; docs/installing.md lists the files
# make uninstall   remove what the last install there wrote
# make deb         build a Debian package in build/
# make reference   write docs/reference again, from bindings/types

PREFIX  ?= /usr/local
LIBDIR  ?= lib
VERSION := $(shell sed -n 's/^.define LILT_VERSION "\(.*\)"/\1/p' runtime/core/lilt.h)
SONAME  := liblilt.so.1

# The scripts beside this file get paths from the environment, where spaces and quotes are safe.
install uninstall deb: export PREFIX  := $(PREFIX)
install uninstall deb: export LIBDIR  := $(LIBDIR)
install uninstall deb: export DESTDIR := $(DESTDIR)
ABOUT = BUILD='$(BUILD)' VERSION=$(VERSION) SONAME=$(SONAME)

.PHONY: install uninstall deb reference rock

install:
	@$(if $(DESTDIR),,.ci/need $(BUILD_PACKAGES))
	@$(SUBMAKE) -s all
	@$(ABOUT) .packaging/install

uninstall:
	@.packaging/uninstall

deb:
	@.ci/need $(BUILD_PACKAGES) dpkg-dev
	@$(SUBMAKE) -s all
	@$(ABOUT) .packaging/deb $(RUN_PACKAGES)

reference:
	@LUA_PATH_5_4='scripts/?.lua' lua5.4 .packaging/reference.lua docs/reference

# For the rockspec, which names the two folders.
rock:
	@$(SUBMAKE) -s module
	@install -D $(BUILD)/lua/lilt/core.so "$$ROCK_LIBDIR/lilt/core.so"
	@for file in $(patsubst scripts/%,%,$(filter-out scripts/lilt/program/% scripts/lilt/lab/%,$(SCRIPTS))); do \
	  install -D -m 644 scripts/$$file "$$ROCK_LUADIR/$$file" || exit; done

# Only what is marked LILT_API is exported. A section for each function lets a user's linker drop the unused ones.
$(OBJECTS)/%.o: LANGUAGE += -fvisibility=hidden -ffunction-sections -fdata-sections

# A shared library has its own name in it. On Linux it calls its own functions even if the process has another copy.
ifneq ($(findstring darwin,$(MACHINE)),)
SHARED_LIBRARY_FLAGS := -install_name @rpath/$(SONAME)
else ifeq ($(SYSTEM),windows)
$(OBJECTS)/%.o: LANGUAGE += -DLILT_BUILD_DLL
else ifeq ($(SYSTEM),linux)
SHARED_LIBRARY_FLAGS := -Wl,-soname,$(SONAME),-Bsymbolic-functions
else
SHARED_LIBRARY_FLAGS := -Wl,-h,$(SONAME)
endif

# Appended with q, since files in different folders share names.
$(BUILD)/liblilt.a: $(call objects,$(CORE))
	@rm -f $@
	$(BRIEF) $(AR) qcs $@ $^

$(BUILD)/liblilt.so: $(call objects,$(CORE))
	$(BRIEF) $(CC) $(CFLAGS) $(LDFLAGS) -shared $(SHARED_LIBRARY_FLAGS) $^ -lm -pthread -o $@
	@ln -sf $(@F) $(@D)/$(SONAME)
