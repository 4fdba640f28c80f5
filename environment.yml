# Jupyter for the notebooks. The .NET 10 SDK is installed separately. Then register the kernel:
#
#   conda env create -f environment.yml
#   conda activate bmmfa
#   dotnet tool install --global Microsoft.dotnet-interactive --version 1.0.712001
#   dotnet interactive jupyter install
#
# Add "--http-local-only" to the "argv" list in the kernel.json of .net-csharp ("jupyter kernelspec list"
# shows where it is), or the kernel listens on every network interface.
name: bmmfa
channels:
  - conda-forge
dependencies:
  - python>=3.11
  - jupyterlab>=4
  - nbconvert>=7
