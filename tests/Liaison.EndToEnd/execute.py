"""Runs a notebook through the kernelspec that it names, as Jupyter would: execute.py NOTEBOOK RESULT"""
import sys
from pathlib import Path

import nbclient
import nbformat

source, result = map(Path, sys.argv[1:])
notebook = nbformat.read(source, as_version=4)
nbformat.validate(notebook)
nbclient.NotebookClient(notebook, timeout=120, allow_errors=True, resources={"metadata": {"path": str(source.parent)}}).execute()
nbformat.write(notebook, result)
