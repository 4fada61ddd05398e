# What SatLens needs from conda-forge, on Linux and macOS. The scripts use it where the system's packages will not do.
name: satlens
channels:
  - conda-forge
dependencies:
  - cxx-compiler
  - cmake >=3.25
  - ninja
  - pkg-config
  - qt6-main >=6.4
  - graphviz
  - cli11
  - libutf8proc
  - libarchive
  - zlib
  - libedit
  - font-ttf-dejavu-sans-mono
  - sel(linux): libgl-devel
  # The tests need the rest.
  - python
  - pillow
  - poppler
  - bzip2
  - xz
  - zstd
