%YAML:1.0
---
nmarkers: 2
markersize: 2
maxCorrectionBits: 1
marker_0: "1101"
marker_1: "0010"
