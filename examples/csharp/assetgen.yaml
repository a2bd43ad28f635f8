# The definitions are in definitions/Crystals.cs.
modId: Crystals

vars:
  tone: "#F2C230"
  colors: { rose_quartz: "#F7A8B8", smoky_quartz: "#6E5A4B" }
