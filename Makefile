# Each target installs the packages it needs, and CMake does the building.
BUILD ?= build
PREFIX ?= /usr/local
CMAKE_FLAGS ?=
ARGS ?=

JOBS := $(shell getconf _NPROCESSORS_ONLN)
SOURCES = $(shell find src tests examples -name '*.cpp' -o -name '*.h')

.PHONY: all run example test sanitize bench format lint portability install package screenshots clean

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
	cd $(BUILD) && LIBGL_ALWAYS_SOFTWARE=1 ctest -j $(JOBS) --output-on-failure --no-tests=error

# Mesa keeps memory until exit and is unloaded before that, so its leaks cannot be told from others.
sanitize:
	ASAN_OPTIONS=detect_leaks=0 $(MAKE) test BUILD=$(BUILD)-sanitize CMAKE_FLAGS=-DSPOTLAB_SANITIZE=ON

bench:
	@scripts/setup.sh build test
	cmake -S . -B $(BUILD) -G Ninja -DSPOTLAB_TESTS=ON $(CMAKE_FLAGS)
	cmake --build $(BUILD) -j $(JOBS) --target benchmark
	$(BUILD)/tests/benchmark

format:
	@scripts/setup.sh lint
	@clang-format -i $(SOURCES)

lint:
	@scripts/setup.sh build test lint
	@clang-format --dry-run --Werror $(SOURCES)
	cmake -S . -B $(BUILD)-lint -G Ninja -DSPOTLAB_TESTS=ON -DCMAKE_DISABLE_PRECOMPILE_HEADERS=ON
	@{ clang-tidy --version | grep version; scripts/setup.sh --versions build test; } >$(BUILD)-lint/versions
	@printf '%s\n' $(filter-out %.h %_windows.cpp,$(SOURCES)) | xargs -P $(JOBS) -n 1 scripts/tidy.sh $(BUILD)-lint

portability:
	@scripts/setup.sh build portability
	scripts/portability.sh $(FILES)

install: all
	cmake --install $(BUILD) --prefix "$(PREFIX)"

package: all
	@scripts/setup.sh package
	cd $(BUILD) && cpack

screenshots: all
	@scripts/setup.sh screenshots
	xvfb-run -a -s '-screen 0 1280x720x24 -noreset' scripts/screenshots.sh "$(abspath $(BUILD))/spotlab"

clean:
	rm -rf $(BUILD) $(BUILD)-sanitize $(BUILD)-lint
