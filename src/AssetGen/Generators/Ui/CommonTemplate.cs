namespace AssetGen.Generators.Ui;

/// <summary>What is known of a template in the game's <c>Common.ui</c>.</summary>
/// <param name="Element">The element that it makes.</param>
internal sealed record CommonTemplate(string Element)
{
    /// <summary>It wants its text as <c>@Text</c>.</summary>
    public bool TakesText { get; init; }

    /// <summary>It adds its own size to <c>@Anchor</c>, and that size wins.</summary>
    public bool TakesAnchor { get; init; }

    public int? Width { get; init; }

    public int? Height { get; init; }

    /// <summary>The variable with its label's style.</summary>
    public string? LabelStyle { get; init; }

    /// <summary>The ids of the elements inside it.</summary>
    public string[] Inner { get; init; } = [];

    public bool IsWindow => Inner.Contains("Content");

    public static CommonTemplate? Find(string name) =>
        name switch
        {
            "TextButton" or "SecondaryTextButton" or "TertiaryTextButton" or "CancelTextButton" => new("TextButton")
            {
                TakesText = true,
                TakesAnchor = true,
                Height = 44,
            },
            "SmallSecondaryTextButton" or "SmallTertiaryTextButton" => new("TextButton")
            {
                TakesText = true,
                TakesAnchor = true,
                Height = 32,
            },
            "HeaderTextButton" => new("TextButton"),
            "Button" or "SecondaryButton" or "TertiaryButton" or "CancelButton" => new("Button")
            {
                TakesAnchor = true,
                Width = 44,
                Height = 44,
            },
            "CloseButton" => new("Button") { Width = 32, Height = 32 },
            "TextField" or "NumberField" => new(name) { TakesAnchor = true, Height = 38 },
            "DropdownBox" => new(name)
            {
                TakesAnchor = true,
                Width = 330,
                Height = 32,
            },
            "CheckBox" => new(name) { Width = 22, Height = 22 },
            "CheckBoxWithLabel" => new("Group") { TakesText = true, Inner = ["CheckBox"] },
            "Title" or "Subtitle" => new("Label") { TakesText = true, LabelStyle = name + "Style" },
            "TitleLabel" => new("Label"),
            "PanelTitle" => new("Group") { TakesText = true, Inner = ["PanelTitle"] },
            "Container" or "DecoratedContainer" => new("Group") { Inner = ["Title", "Content", "CloseButton"] },
            "HeaderSearch" => new("Group") { Width = 200, Inner = ["SearchInput"] },
            "ContentSeparator" => new("Group") { TakesAnchor = true, Height = 1 },
            "PanelSeparatorFancy" => new("Group") { TakesAnchor = true, Height = 8 },
            "DefaultSpinner" => new("Sprite")
            {
                TakesAnchor = true,
                Width = 32,
                Height = 32,
            },
            "PageOverlay"
            or "Panel"
            or "BackButton"
            or "ActionButtonContainer"
            or "VerticalSeparator"
            or "HeaderSeparator" => new("Group"),
            _ => null,
        };
}
