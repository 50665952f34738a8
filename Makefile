ADDR ?= 127.0.0.1:8080
PLATFORMS ?= linux/amd64 darwin/arm64 windows/amd64
BENCH ?= .

STATICCHECK_VERSION := v0.8.2
STATICCHECK := .build/staticcheck-$(STATICCHECK_VERSION)/staticcheck
APIDIFF_VERSION := v0.0.0-20261121134650-e1094eeca1b5
APIDIFF := .build/apidiff-$(APIDIFF_VERSION)/apidiff
RELEASES := 471f918 d3c3c29 09af814
NODE_MODULES := web/node_modules/.package-lock.json
WASM := GOOS=js GOARCH=wasm
WASM_PACKAGES := ./gray/... ./render/... ./wasm/... ./web/bench/programs/...
GO_TEST := web/scripts/with-packages web/scripts/with-browser go test -count=1 -timeout=30m

.PHONY: run test test-all test-hosts lint lint-go lint-js messages bench dist clean

# Not "go run", which reports a failure after Ctrl-C. With -trimpath the builder can reuse what is compiled here.
run:
	@go build -trimpath -o .build/ ./web/cmd/graywalk
	@exec .build/graywalk -addr '$(ADDR)'

test:
	@$(GO_TEST) -short ./...

# "make test test-all" runs each test once, and so does "make test-all".
test-all: test
	@$(GO_TEST) -skip='^TestJourney' ./web/e2e

test-hosts:
	@web/scripts/with-hosts web/scripts/with-browser go test -tags=hosts -count=1 -timeout=30m ./web/hosts

lint: lint-go lint-js

lint-go: $(STATICCHECK) $(APIDIFF)
	@unformatted=$$(find . \( -name node_modules -o -name '.?*' \) -prune -o -name '*.go' -exec gofmt -l {} +) && \
		if [ -n "$$unformatted" ]; then echo "gofmt would change:" $$unformatted; exit 1; fi
	go vet -tags=hosts ./...
	$(WASM) go vet $(WASM_PACKAGES)
	$(STATICCHECK) -tags=hosts ./...
	$(WASM) $(STATICCHECK) $(WASM_PACKAGES)
	web/scripts/check-exports '$(CURDIR)/$(APIDIFF)' $(RELEASES)

lint-js: $(NODE_MODULES)
	web/node_modules/.bin/eslint --config web/eslint.config.mjs --max-warnings 0 assets web
	web/node_modules/.bin/tsc --project web/tsconfig.json
	web/node_modules/.bin/tsc --project web/tsconfig.worker.json

messages:
	@mkdir -p .build
	go run ./wasm/internal/cmd/messages > .build/graywalk.pot

bench:
	go test -run='^$$' -bench='$(BENCH)' -benchmem ./gray/... ./render/...
	@web/scripts/with-packages web/scripts/with-browser go test -run='^$$' -bench='$(BENCH)' -benchtime=1x -timeout=60m ./web/bench

dist:
	go run ./web/internal/cmd/dist $(DISTFLAGS) $(PLATFORMS)

clean:
	rm -rf .build dist web/node_modules

$(STATICCHECK):
	GOBIN='$(CURDIR)/$(@D)' go install honnef.co/go/tools/cmd/staticcheck@$(STATICCHECK_VERSION)

$(APIDIFF):
	GOBIN='$(CURDIR)/$(@D)' go install golang.org/x/exp/cmd/apidiff@$(APIDIFF_VERSION)

$(NODE_MODULES): web/package.json web/package-lock.json
	cd web && npm ci --no-audit --no-fund
