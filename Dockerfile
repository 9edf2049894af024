ARG BUILDER=docker.io/library/rust:1.95-bookworm

# hadolint ignore=DL3006
FROM ${BUILDER} AS build
WORKDIR /build
# Linked statically, so the image needs no C library. An explicit --target keeps the flag away from
# procedural macros, which cannot be static. Random bytes come straight from the kernel, since a static
# binary would otherwise need /dev/urandom.
ENV RUSTFLAGS='-C target-feature=+crt-static --cfg getrandom_backend="linux_getrandom"'
# For a smaller image.
ENV CARGO_PROFILE_RELEASE_CODEGEN_UNITS=1

# The dependencies alone, in a layer that a change to the source leaves cached.
COPY Cargo.toml Cargo.lock ./
COPY crates/crossout-core/Cargo.toml crates/crossout-core/
RUN mkdir src crates/crossout-core/src && touch src/lib.rs crates/crossout-core/src/lib.rs \
    && echo 'fn main() {}' > src/main.rs && cp src/main.rs src/build.rs \
    && cargo build --release --locked --target "$(rustc --print host-tuple)"

COPY src src
COPY crates crates
RUN touch src/build.rs src/lib.rs src/main.rs crates/crossout-core/src/lib.rs \
    && cargo build --release --locked --target "$(rustc --print host-tuple)" \
    && cp target/*/release/crossout /crossout \
    && mkdir -p /empty/data /roots/etc/ssl/certs \
    && cat /usr/share/ca-certificates/mozilla/*.crt > /roots/etc/ssl/certs/ca-certificates.crt

FROM scratch
COPY --from=build /crossout /crossout
# For TLS to a webhook or a database.
COPY --from=build /roots/ /
# For groups. It is no VOLUME, or read-only replicas would each keep groups of their own.
COPY --from=build --chown=65532:65532 /empty/ /
USER 65532:65532
ENV CROSSOUT_HOST=:: XDG_DATA_HOME=/data
EXPOSE 8080
HEALTHCHECK --interval=10s --timeout=5s --start-period=5s CMD ["/crossout", "health"]
ENTRYPOINT ["/crossout"]
