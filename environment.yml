# Jupyter for the notebooks. The .NET 10 SDK is installed separately, and 'bmmfa setup' registers the kernel.
#
#   conda env create -f environment.yml
#   conda activate bmmfa
#   jupyter lab notebooks
name: bmmfa
channels:
  - conda-forge
dependencies:
  - python>=3.11
  - jupyterlab>=4
  - nbconvert>=7
