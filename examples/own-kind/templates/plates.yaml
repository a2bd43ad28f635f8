items:
  Plate_{{ id }}:
    color: {{ color }}
    model: assets/part/Plate
    mask: assets/ingot/ingot-mask-medium.png
    name: { en-US: "{0} Plate", de-DE: "{0}platte" }
    description: "{ingots} ingots of {symbol}"
{{ if metal?.ingot }}
recipes:
  Plate_{{ id }}:
    bench: workbench
    category: Crafting
    input: {{ ingots }}x {{ metal.ingot }}
    output: Plate_{{ id }}
{{ end }}
