namespace AssetGen.Game.Interface;

/// <summary>The sizes of the interface's parts, in pixels, from <c>game/interface/sizes.tsv</c>.</summary>
internal sealed class InterfaceSizes(IEnumerable<Fact> rows)
{
    private readonly Dictionary<string, int> pixels = rows.ToDictionary(row => row["name"], row => row.Whole("pixels"));

    /// <summary>The default scroll bar with its spacing. It takes this room whether or not it is needed.</summary>
    public int Scrollbar => pixels[nameof(Scrollbar)];

    /// <summary>The padding at each side of a window's content.</summary>
    public int WindowPadding => pixels[nameof(WindowPadding)];

    /// <summary>The font size of the game's text button.</summary>
    public int ButtonFont => pixels[nameof(ButtonFont)];

    /// <summary>The height of the game's text button.</summary>
    public int ButtonHeight => pixels[nameof(ButtonHeight)];

    /// <summary>The padding at each side of that button's text.</summary>
    public int ButtonPadding => pixels[nameof(ButtonPadding)];

    /// <summary>The padding at each side of a text field's content.</summary>
    public int FieldPadding => pixels[nameof(FieldPadding)];

    /// <summary>The width of a field, list, slider or progress bar that has none and is not stretched.</summary>
    public int FieldWidth => pixels[nameof(FieldWidth)];

    /// <summary>The height of a text area that has neither a height nor a number of rows.</summary>
    public int TextAreaHeight => pixels[nameof(TextAreaHeight)];

    /// <summary>The height of a slider's handle.</summary>
    public int SliderHeight => pixels[nameof(SliderHeight)];

    /// <summary>The side of the box that opens a colour picker.</summary>
    public int ColorBox => pixels[nameof(ColorBox)];

    /// <summary>The width that the game's own page gives a colour picker.</summary>
    public int ColorPickerWidth => pixels[nameof(ColorPickerWidth)];

    /// <summary>The height that the game's own page gives a colour picker.</summary>
    public int ColorPickerHeight => pixels[nameof(ColorPickerHeight)];
}
