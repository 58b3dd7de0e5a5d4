# What trains the context model, and what lints the trainer.
channels:
  - conda-forge
  - nodefaults
dependencies:
  - python=3.12
  - pytorch-cpu=2.13.0
  - numpy=2.5.4
  - mypy=1.20.0
  - ruff=0.16.9
  - pip
  # In conda-forge, onnx and PyTorch need different versions of Protocol Buffers.
  - pip:
      - onnx==1.24.0
