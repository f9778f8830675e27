# Each target installs the packages it needs, and CMake does the building.
BUILD ?= build
PREFIX ?= /usr/local
CMAKE_FLAGS ?=
ARGS ?=
FOLDERS ?=
SKIP ?=

JOBS := $(shell getconf _NPROCESSORS_ONLN)
SOURCES = $(shell find src tests examples -name '*.cpp' -o -name '*.h' -o -name '*.mm')
CACHE = $(or $(XDG_CACHE_HOME),$(HOME)/.cache)/spotlab
CTEST = LIBGL_ALWAYS_SOFTWARE=1 ctest -j $(JOBS) --output-on-failure --no-tests=error
STATIC = -G Ninja -DSPOTLAB_STATIC=ON -DSPOTLAB_SOURCES="$(CACHE)/sources" $(CMAKE_FLAGS)
UNOPTIMISED = -DCMAKE_BUILD_TYPE=None -DSPOTLAB_STRICT=ON

.PHONY: all run example test clang-tree sanitize fuzz bench format lint portability cross-check install package portable windows windows-test macos web web-test screenshots clean

all:
	@scripts/setup.sh build
	cmake -S . -B $(BUILD) -G Ninja $(CMAKE_FLAGS)
	cmake --build $(BUILD) -j $(JOBS) --target spotlab

run: all
	@if [ -n "$$DISPLAY" ] || [ "$$(uname)" != Linux ]; then $(BUILD)/spotlab $(ARGS); else \
	    for view in vertex pixel split; do \
	        $(BUILD)/spotlab render teapot --view $$view --labels -o $(BUILD)/teapot-$$view.png || exit; \
	    done; \
	    echo "There is no display, so the comparison is in these files:"; \
	    ls "$(abspath $(BUILD))"/teapot-*.png; \
	fi

example:
	@scripts/setup.sh build
	cmake -S . -B $(BUILD) -G Ninja $(CMAKE_FLAGS)
	cmake --build $(BUILD) --target two_pictures

test:
	@scripts/setup.sh build test
	cmake -S . -B $(BUILD) -G Ninja -DSPOTLAB_TESTS=ON $(CMAKE_FLAGS)
	cmake --build $(BUILD) -j $(JOBS)
	cd $(BUILD) && $(CTEST)

# The sanitizers and the lint share one tree, for Clang. Version 22 lints several times faster than those before 21.
CLANG_TREE = $(BUILD)-clang
clang-tree:
	@scripts/setup.sh build test bench
	@scripts/setup.sh clang-22 || scripts/setup.sh clang
	cmake -S . -B $(CLANG_TREE) -G Ninja -DSPOTLAB_TESTS=ON -DSPOTLAB_SANITIZE=ON \
	    -DCMAKE_CXX_COMPILER=$$(command -v clang++-22 || echo clang++)

# Mesa keeps memory until exit and is unloaded before that, so its leaks cannot be told from others.
sanitize: clang-tree
	cmake --build $(CLANG_TREE) -j $(JOBS)
	cd $(CLANG_TREE) && ASAN_OPTIONS=detect_leaks=0 $(CTEST) $(if $(SKIP),-E '$(SKIP)')

# The mutation tests, for longer and under the sanitizers. The same SEED gives the same files again.
ROUNDS ?= 3000
SEED ?= $(shell date +%s)
fuzz: clang-tree
	cmake --build $(CLANG_TREE) -j $(JOBS)
	SPOTLAB_FUZZ_ROUNDS=$(ROUNDS) SPOTLAB_FUZZ_SEED=$(SEED) $(CLANG_TREE)/tests/spotlab_tests --gtest_filter='Fuzz.*'

bench: web web/node_modules
	@scripts/setup.sh build test bench browsers
	cmake -S . -B $(BUILD) -G Ninja -DSPOTLAB_TESTS=ON $(CMAKE_FLAGS)
	cmake --build $(BUILD) -j $(JOBS) --target benchmark
	$(BUILD)/tests/benchmark "$$ROWS"

format:
	@scripts/setup.sh lint
	@clang-format -i $(SOURCES)

lint: clang-tree
	@scripts/setup.sh lint
	@clang-format --dry-run --Werror $(SOURCES)
	@scripts/tidy.sh $(CLANG_TREE) $(FOLDERS)

portability:
	@scripts/setup.sh build portability
	@scripts/sources.sh "$(CACHE)/sources"
	scripts/portability.sh $(BUILD)/check/macos $(STATIC) $(UNOPTIMISED)

# Notices a broken build for another platform, in as little time as possible. So the portable program takes
# spotlab's own code from the usual build, and Wine runs only the installer and the program.
cross-check: all
	@scripts/setup.sh portability portable windows wine
	$(MAKE) portable BUILD=$(BUILD)/check CMAKE_FLAGS="$(UNOPTIMISED) -DSPOTLAB_CORE='$(abspath $(BUILD))/libspotlab_core.a'"
	packaging/linux/try-portable.sh $(BUILD)/check/portable/spotlab-*.tar.gz
	$(MAKE) windows BUILD=$(BUILD)/check CMAKE_FLAGS=-DSPOTLAB_STRICT=ON
	scripts/with-wine.sh packaging/windows/try-installer.sh $(BUILD)/check/windows/spotlab-*-setup.exe
	$(MAKE) portability

install: all
	cmake --install $(BUILD) --prefix "$(PREFIX)"

package: all
	@scripts/setup.sh package
	cd $(BUILD) && cpack

portable:
	@scripts/setup.sh build portable
	@scripts/sources.sh "$(CACHE)/sources"
	cmake -S . -B $(BUILD)/portable $(STATIC)
	cmake --build $(BUILD)/portable -j $(JOBS) --target archive
	packaging/linux/check-portable.sh $(BUILD)/portable/spotlab

windows:
	@scripts/setup.sh build windows
	@scripts/sources.sh "$(CACHE)/sources"
	cmake -S . -B $(BUILD)/windows -DCMAKE_TOOLCHAIN_FILE=cmake/mingw.cmake $(STATIC)
	cmake --build $(BUILD)/windows -j $(JOBS) --target installer
	packaging/windows/check-dlls.sh $(BUILD)/windows/spotlab.exe

windows-test:
	@scripts/setup.sh wine
	$(MAKE) windows CMAKE_FLAGS="-DSPOTLAB_TESTS=ON $(CMAKE_FLAGS)"
	cmake --build $(BUILD)/windows -j $(JOBS)
	scripts/with-wine.sh packaging/windows/try-installer.sh $(BUILD)/windows/spotlab-*-setup.exe
	scripts/with-wine.sh ctest --test-dir $(BUILD)/windows -j $(JOBS) --output-on-failure --no-tests=error

macos:
	@scripts/setup.sh build
	cmake -S . -B $(BUILD)/macos '-DCMAKE_OSX_ARCHITECTURES=arm64;x86_64' $(STATIC)
	cmake --build $(BUILD)/macos -j $(JOBS) --target archive

# Debian's Emscripten finds its own Node.js modules only by NODE_PATH.
web: export NODE_PATH = /usr/share/nodejs
web:
	@scripts/setup.sh build web
	emcmake cmake -S . -B $(BUILD)/web -G Ninja $(CMAKE_FLAGS)
	cmake --build $(BUILD)/web -j $(JOBS)

web/node_modules: web/package-lock.json
	@command -v npm >/dev/null || scripts/setup.sh npm
	cd web && npm ci --ignore-scripts --no-audit --no-fund
	@touch $@

web-test: all web web/node_modules
	@scripts/setup.sh browsers
	cd web && npm run --silent check && SPOTLAB_BUILD="$(abspath $(BUILD))" npm test --silent

screenshots: all web web/node_modules
	@scripts/setup.sh screenshots browsers
	SPOTLAB_BUILD="$(abspath $(BUILD))" node web/tools/screenshot.js screenshots/web.png
	xvfb-run -a -s '-screen 0 1280x720x24 -noreset' scripts/screenshots.sh "$(abspath $(BUILD))/spotlab"

clean:
	rm -rf $(BUILD) $(CLANG_TREE)
