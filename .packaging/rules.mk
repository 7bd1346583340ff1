# make install     install under PREFIX, or stage under DESTDIR; docs/installing.md lists the files
# make uninstall   remove what the last install there wrote
# make deb         build a Debian package in build/

PREFIX  ?= /usr/local
LIBDIR  ?= lib
OBJCOPY ?= objcopy
VERSION := $(shell sed -n 's/^.define LILT_VERSION "\(.*\)"/\1/p' runtime/core/lilt.h)
SONAME  := liblilt.so.1

# The scripts beside this file get paths from the environment, where spaces and quotes are safe.
install uninstall deb: export PREFIX  := $(PREFIX)
install uninstall deb: export LIBDIR  := $(LIBDIR)
install uninstall deb: export DESTDIR := $(DESTDIR)
ABOUT = BUILD='$(BUILD)' VERSION=$(VERSION) SONAME=$(SONAME)

.PHONY: install uninstall deb rock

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

# For the rockspec, which names the two folders.
rock:
	@$(SUBMAKE) -s module
	@install -D $(BUILD)/lua/lilt/core.so "$$ROCK_LIBDIR/lilt/core.so"
	@for file in $(patsubst scripts/%,%,$(filter-out scripts/lilt/program/% scripts/lilt/lab/%,$(SCRIPTS))); do \
	  install -D -m 644 scripts/$$file "$$ROCK_LUADIR/$$file" || exit; done

# Both forms of liblilt show only the functions that lilt.h declares.
$(BUILD)/obj/liblilt.names: runtime/core/lilt.h
	@mkdir -p $(@D)
	@sed -n '/^typedef/d; s/^[a-z][^(/]*[ *]\(lilt_[a-z0-9_]*\)(.*/\1/p' $< >$@

$(BUILD)/obj/liblilt.o: $(BUILD)/obj/liblilt.names $(call objects,$(CORE))
	$(BRIEF) $(CC) -r -nostdlib $(filter %.o,$^) -o $@ && $(OBJCOPY) --keep-global-symbols=$< $@

$(BUILD)/liblilt.a: $(BUILD)/obj/liblilt.o
	@rm -f $@
	$(BRIEF) $(AR) rcs $@ $<

$(BUILD)/liblilt.so: $(BUILD)/obj/liblilt.o
	$(BRIEF) $(CC) $(CFLAGS) $(LDFLAGS) -shared -Wl,-soname,$(SONAME),-Bsymbolic-functions $< -lm -pthread -o $@
	@ln -sf $(@F) $(@D)/$(SONAME)
