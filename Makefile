# make         build build/lilt, the Lua module in build/lua, and liblilt; installs nothing
# make run     install what is missing, build, and open the title demo in the studio
# make test    install what is missing, build, and run every test (SPEC=spec/core runs one folder or file)
# make quick   build, and run the specs that take seconds: for the edit loop
# make gallery render the demos' pictures in docs/images/gallery again
# make sweep   call all of the API with hostile arguments and failing allocators (CALLS="world seek" tries some)
# make lint    luacheck, clang-format, clang-tidy, and a compile with warnings as errors
# make bench   time lilt beside its peers and the machine's limits (ROWS="tables points" runs some)
# make fuzz    fuzz each parser for ten minutes (FUZZERS="gltf pdb" FUZZ_SECONDS=60 change that)
# make cross   install what is missing, and run the library's C tests for 64-bit ARM and Windows (TARGETS=arm runs one)
# make soak    10,000 reloads and an hour of frames, with memory read along the way (PARTS=frames runs one)
# make reference, make install, make uninstall and make deb are in .packaging/rules.mk
# V=1 shows each build command in full. SYSTEM=posix builds with nothing of Linux, in build/posix.

MACHINE := $(shell $(CC) -dumpmachine)
NATIVE  := $(if $(findstring linux,$(MACHINE)),linux,$(if $(findstring mingw,$(MACHINE)),windows,posix))
SYSTEM  := $(NATIVE)
ifeq ($(filter linux posix windows,$(SYSTEM)),)
$(error SYSTEM must be linux, posix or windows, not '$(SYSTEM)')
endif

BUILD  ?= build$(if $(filter $(NATIVE),$(SYSTEM)),,/$(SYSTEM))
OBJECTS = $(BUILD)/obj
CFLAGS ?= -O2 -g -DNDEBUG
CXXFLAGS ?= -O2 -DNDEBUG
JOBS   := -j$(shell getconf _NPROCESSORS_ONLN 2>/dev/null || echo 2)
SUBMAKE = $(MAKE) --no-print-directory $(if $(findstring -j,$(MAKEFLAGS)),,$(JOBS))
SILENT := $(findstring s,$(firstword -$(MAKEFLAGS)))
BRIEF   = $(if $(V),,@$(if $(SILENT),,echo '  $@';))

# What the program loads as it runs, beyond the libraries that it links.
RUN_PACKAGES   := lua-argparse libgl1 libegl1 libgl1-mesa-dri fonts-inter fonts-jetbrains-mono fonts-dejavu-core
# Without these, `make` leaves out the plug-in that reads Draco and meshopt.
CODEC_PACKAGES := g++ libdraco-dev libmeshoptimizer-dev
BUILD_PACKAGES := gcc libc6-dev pkg-config liblua5.4-dev lua5.4 libcglm-dev libsdl2-dev libepoxy-dev libfreetype-dev \
                  libpng-dev libjpeg-dev libjansson-dev zlib1g-dev libexpat1-dev libharfbuzz-dev libfribidi-dev \
                  libfontconfig-dev libwebp-dev $(CODEC_PACKAGES) $(RUN_PACKAGES)
FUZZ_PACKAGES  := clang libclang-rt-dev
TEST_PACKAGES  := lua-busted xvfb xauth xdotool x11-utils ffmpeg parallel git dpkg-dev luarocks mandoc zsh locales \
                  fonts-noto-cjk luajit lua5.1 nodejs glslang-tools $(FUZZ_PACKAGES)
LINT_PACKAGES  := lua-check clang-format clang-tidy
BENCH_PACKAGES := luajit lua-filesystem xvfb
CROSS_PACKAGES_arm     := gcc-aarch64-linux-gnu libc6-dev-arm64-cross qemu-user
CROSS_PACKAGES_windows := gcc-mingw-w64-x86-64-posix wine wine64

MODULE_LIBRARIES  := jansson zlib
PROGRAM_LIBRARIES := $(MODULE_LIBRARIES) sdl2 epoxy freetype2 libpng libjpeg libwebp expat harfbuzz fribidi fontconfig
# Asked one by one, so that the module builds where the program's libraries are missing.
header_flags       = $(patsubst -I%,-isystem %,$(shell pkg-config --silence-errors --cflags $(1)))
LIBRARY_HEADERS   := $(foreach library,lua5.4 $(PROGRAM_LIBRARIES),$(call header_flags,$(library)))
# Linked statically where possible: writes to tables through the C API are faster so.
STATIC_LUA         = $(wildcard $(shell pkg-config --variable=libdir lua5.4)/liblua5.4.a)
LUA_LIBRARY        = $(or $(STATIC_LUA),$(shell pkg-config --libs lua5.4))

ifeq ($(SYSTEM),linux)
DIRECT_CALLS := -fno-plt -fno-semantic-interposition
LINK_MODULE  := -Wl,-Bsymbolic
LUA_LIBRARY  += -ldl
endif
# macOS hides dladdr and the processor count from strict POSIX, and wants to be told that a module's Lua comes later.
DARWIN := $(findstring darwin,$(MACHINE))
ifneq ($(DARWIN),)
EXTENSIONS  := -D_DARWIN_C_SOURCE
LINK_MODULE := -undefined dynamic_lookup
endif
# POSIX has no way to give a shared library its name and version.
SHARED_LIBRARY := $(if $(filter linux,$(SYSTEM))$(DARWIN),$(BUILD)/liblilt.so)

LANGUAGE = -std=c11 -D_XOPEN_SOURCE=700 $(EXTENSIONS) -Wall -Wextra -Iruntime -Ibindings $(LIBRARY_HEADERS)
COMPILE  = $(CC) $(LANGUAGE) -fPIC $(DIRECT_CALLS) -fno-math-errno $(CPPFLAGS) $(CFLAGS) -MMD -MP
SANITIZE := -O1 -g -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all

# The files of runtime/os for some jobs: the system's own, or else the POSIX ones.
os = $(foreach job,$(1),$(firstword $(wildcard runtime/os/$(SYSTEM)/$(job).c) runtime/os/posix/$(job).c))

CORE    := $(wildcard runtime/core/*.c runtime/core/*/*.c runtime/core/*/*/*.c) $(call os,threads)
FORMATS := $(wildcard runtime/formats/*.c runtime/formats/*/*.c) $(call os,files executable plugin)
MODULE  := $(FORMATS) $(filter-out bindings/program/%,$(wildcard bindings/*.c bindings/*/*.c))
PROGRAM := $(wildcard runtime/gfx/*.c runtime/gfx/*/*.c runtime/app/*.c bindings/program/*.c) \
           $(call os,temp_file watcher process signals clock streams fonts)
QUICK_SPECS  = $(filter-out %/endless_spec.lua %/export_spec.lua,$(shell find spec/core spec/formats spec/scripts -name '*_spec.lua')) \
               spec/bindings/types_spec.lua spec/bindings/goals_spec.lua spec/docs/reference_spec.lua
C_TESTS := $(wildcard spec/c/*.c)
SCRIPTS := $(shell find scripts -name '*.lua')
DRACO   := $(wildcard $(shell $(CXX) -print-file-name=libdraco.a 2>/dev/null))
MESHOPT := $(wildcard $(shell $(CXX) -print-file-name=libmeshoptimizer.so 2>/dev/null))
# The plug-in counts its memory through glibc, and hides its operator new with a version script.
CODECS  := $(if $(and $(filter linux,$(SYSTEM)),$(DRACO),$(MESHOPT)),$(BUILD)/lua/lilt/codecs.so)
objects  = $(patsubst %.c,$(OBJECTS)/%.o,$(1))

.PHONY: all module run test quick gallery posix cross sweep sweepable lint format bench fuzz fuzzers soak clean
.DELETE_ON_ERROR:

all: module $(CODECS) $(BUILD)/lilt $(BUILD)/liblilt.a $(SHARED_LIBRARY)
module: $(BUILD)/lua/lilt/core.so $(SCRIPTS:scripts/%=$(BUILD)/lua/%)

$(OBJECTS)/%.o: %.c
	@mkdir -p $(@D)
	$(BRIEF) $(COMPILE) -c $< -o $@

ifneq ($(findstring x86_64,$(MACHINE)),)
%/simd/avx2.o: LANGUAGE += -mavx2 -mfma -ffp-contract=fast
endif

$(BUILD)/lua/%.lua: scripts/%.lua
	@mkdir -p $(@D)
	@cp $< $@

$(BUILD)/lua/lilt/core.so: $(call objects,$(CORE) $(MODULE))
	@mkdir -p $(@D)
	$(BRIEF) $(CC) $(CFLAGS) $(LDFLAGS) -shared $(LINK_MODULE) $^ $(shell pkg-config --libs $(MODULE_LIBRARIES)) -lm -pthread -o $@

# The only C++. It has its own copy of C++'s library, so that its operator new stays its own.
$(BUILD)/lua/lilt/codecs.so: $(addprefix runtime/formats/,codecs/plugin.cpp codecs/plugin.map codecs.h)
	@mkdir -p $(@D)
	$(BRIEF) $(CXX) -std=c++17 -Wall -Wextra -Iruntime -fPIC $(CPPFLAGS) $(CXXFLAGS) $(LDFLAGS) -shared $< $(DRACO) $(MESHOPT) \
	  -static-libstdc++ -Wl,--gc-sections,--version-script=$(word 2,$^) -o $@

# -rdynamic exports Lua's API, so that scripts can require C modules.
$(BUILD)/lilt: $(call objects,$(CORE) $(MODULE) $(PROGRAM))
	$(BRIEF) $(CC) $(CFLAGS) $(LDFLAGS) -rdynamic $^ $(LUA_LIBRARY) $(shell pkg-config --libs $(PROGRAM_LIBRARIES)) -lm -pthread -o $@

$(BUILD)/core_test: $(call objects,$(CORE) $(FORMATS) $(C_TESTS))
	$(BRIEF) $(CC) $(CFLAGS) $(LDFLAGS) $^ $(shell pkg-config --libs $(MODULE_LIBRARIES)) -lm -pthread -o $@

# Without the tests of the formats, which are no part of liblilt and need libraries of their own.
$(BUILD)/library_test $(BUILD)/library_test.exe: $(call objects,$(CORE) $(shell grep -L '"formats/' $(C_TESTS)))
	$(BRIEF) $(CC) $(CFLAGS) $(LDFLAGS) $^ -lm -pthread -o $@

run:
	@.ci/need $(BUILD_PACKAGES)
	@$(SUBMAKE) all
	@if [ -n "$$DISPLAY$$WAYLAND_DISPLAY" ]; then $(BUILD)/lilt studio demos/title.lua; else \
	  $(BUILD)/lilt render demos/title.lua -o $(BUILD)/title.png --at 3 && \
	  echo "There is no display, so the demo was rendered to $(BUILD)/title.png"; fi

test:
	@.ci/need $(BUILD_PACKAGES) $(TEST_PACKAGES)
	@$(SUBMAKE) all $(BUILD)/core_test $(BUILD)/soak/probe.so fuzzers
	@$(SUBMAKE) posix
	@$(SUBMAKE) BUILD=$(BUILD)/sanitized CFLAGS='$(SANITIZE)' $(BUILD)/sanitized/core_test sweepable
	@spec/run $(SPEC)

quick:
	@.ci/need $(BUILD_PACKAGES) lua-busted
	@$(SUBMAKE) -s all
	@spec/run $(QUICK_SPECS)

# Each demo, and the second at which it is pictured.
GALLERY := title@3 phone@2.9 stagger@1.45 carousel@0.75 ripples@2.4 cascade@1.6 gallery@0.9 springs@0.7 colors@1 \
           rebound@1.3 spline@2 slerp@1.3 arm@1.5 chains@3 peptides@2

gallery: all
	@for demo in $(GALLERY); do name=$${demo%@*}; \
	  $(BUILD)/lilt render demos/$$name.lua --at $${demo#*@} --density 0.4 -o docs/images/gallery/$$name.png || exit; done

# For the specs. Only runtime/os differs by system, so the other objects serve again.
posix: all $(call objects,$(wildcard runtime/os/posix/*.c))
	+@$(SUBMAKE) SYSTEM=posix BUILD=$(BUILD)/posix OBJECTS=$(OBJECTS) module $(BUILD)/posix/lilt

TARGETS ?= arm windows

cross:
	@.ci/need libcglm-dev pkg-config $(foreach target,$(TARGETS),$(CROSS_PACKAGES_$(target)))
	+@for target in $(TARGETS); do .ci/cross $$target $(BUILD)/cross/$$target $(SUBMAKE) -s || exit; done

sweep:
	@.ci/need $(BUILD_PACKAGES) $(TEST_PACKAGES)
	@$(SUBMAKE) BUILD=$(BUILD)/sanitized CFLAGS='$(SANITIZE)' sweepable
	@lua5.4 spec/sweep/whole.lua $(CALLS)

sweepable: module $(CODECS) $(BUILD)/lilt $(BUILD)/sweep/instruments.so

$(BUILD)/sweep/instruments.so: spec/sweep/instruments.c
	@mkdir -p $(@D)
	$(BRIEF) $(COMPILE) -shared $< -o $@

C_FILES = $(shell find runtime bindings spec demos -name '*.[ch]' -o -name '*.cpp')

lint:
	@.ci/need $(BUILD_PACKAGES) $(LINT_PACKAGES)
	luacheck --quiet .
	@clang-format --dry-run --Werror $(C_FILES)
	@$(SUBMAKE) $(patsubst %.c,$(BUILD)/lint/%.o,$(sort $(CORE) $(MODULE) $(PROGRAM) $(wildcard runtime/os/posix/*.c)))

$(BUILD)/lint/%.o: %.c .clang-tidy
	@mkdir -p $(@D)
	@$(COMPILE) -Werror -c $< -o $@
	@clang-tidy --quiet $< -- $(LANGUAGE) -Werror 2>$@.log || { cat $@.log; exit 1; }

format:
	@clang-format -i $(C_FILES)

FUZZ_TARGETS := $(basename $(notdir $(wildcard spec/fuzz/*.dict)))
FUZZERS      ?= $(FUZZ_TARGETS)
FUZZ_SECONDS ?= 600
FUZZ_CC      ?= clang

fuzz:
	@.ci/need $(BUILD_PACKAGES) $(FUZZ_PACKAGES)
	@$(SUBMAKE) -s fuzzers
	@for name in $(FUZZERS); do \
	  spec/fuzz/run $(BUILD)/fuzz $$name $(BUILD)/fuzz/corpus/$$name -max_total_time=$(FUZZ_SECONDS) || exit; done

fuzzers: module
	+@$(SUBMAKE) BUILD=$(BUILD)/fuzz CC='$(FUZZ_CC)' CFLAGS='$(SANITIZE) -fsanitize=fuzzer-no-link' \
	  $(FUZZ_TARGETS:%=$(BUILD)/fuzz/%_fuzzer)
	@LUA_PATH_5_4='$(BUILD)/lua/?.lua;$(BUILD)/lua/?/init.lua;;' LUA_CPATH_5_4='$(BUILD)/lua/?.so' \
	  lua5.4 spec/fuzz/seeds.lua $(BUILD)/fuzz/seeds

$(BUILD)/gltf_fuzzer: $(call objects,spec/fuzz/gltf_mutator.c) | $(CODECS)
$(FUZZ_TARGETS:%=$(BUILD)/%_fuzzer): $(BUILD)/%_fuzzer: $(call objects,spec/fuzz/%.c $(CORE) $(FORMATS))
	$(BRIEF) $(CC) $(CFLAGS) $(LDFLAGS) -fsanitize=fuzzer $^ $(shell pkg-config --libs $(MODULE_LIBRARIES)) -lm -pthread -o $@

BENCH_FILES = $(patsubst spec/bench/peers/%,$(BUILD)/bench/%,$(wildcard spec/bench/peers/*.mjs)) \
              $(addprefix $(BUILD)/bench/,bare.so window node_modules)

bench:
	@.ci/need $(BUILD_PACKAGES) $(BENCH_PACKAGES) $(if $(shell command -v npm),,npm)
	@$(SUBMAKE) -s all $(BENCH_FILES)
	@BUILD='$(BUILD)' LUA_PATH_5_4='$(BUILD)/lua/?.lua;$(BUILD)/lua/?/init.lua;;' \
	  LUA_CPATH_5_4='$(BUILD)/lua/?.so;$(BUILD)/bench/?.so;;' lua5.4 spec/bench/init.lua $(ROWS)

# A limit gets all that this processor can do.
$(BUILD)/bench/bare.so: spec/bench/limits/bare.c
	@mkdir -p $(@D)
	$(BRIEF) $(CC) $(LANGUAGE) -O3 -march=native -ffp-contract=fast -fPIC -fno-plt -shared $< -o $@

$(BUILD)/bench/window: spec/bench/limits/window.c
	@mkdir -p $(@D)
	$(BRIEF) $(CC) $(LANGUAGE) -O2 $< $(shell pkg-config --libs sdl2 epoxy) -o $@

$(BUILD)/bench/%: spec/bench/peers/%
	@install -D -m 644 $< $@

$(BUILD)/bench/node_modules: $(BUILD)/bench/package.json
	cd $(@D) && npm install --silent --ignore-scripts --no-package-lock --no-audit --no-fund && touch node_modules

soak:
	@.ci/need $(BUILD_PACKAGES) lua-filesystem
	@$(SUBMAKE) -s all $(BUILD)/soak/probe.so
	@LUA_PATH_5_4='$(BUILD)/lua/?.lua;$(BUILD)/lua/?/init.lua;;' LUA_CPATH_5_4='$(BUILD)/lua/?.so;;' \
	  lua5.4 spec/soak/init.lua $(PARTS)

$(BUILD)/soak/probe.so: spec/soak/probe.c
	@mkdir -p $(@D)
	$(BRIEF) $(CC) $(LANGUAGE) -O2 -fPIC -shared $< $(shell pkg-config --libs epoxy) -o $@

clean:
	rm -rf $(BUILD)

include .packaging/rules.mk
-include $(shell find $(OBJECTS) $(BUILD)/lint -name '*.d' 2>/dev/null)
