namespace AssetGen.Formats.Ui;

/// <summary>The names that the game's <c>Common.ui</c> declared in early 2026. Later versions have more.</summary>
internal static class CommonNames
{
    public static readonly string[] All = """
        ActionButtonContainer ActionButtonSeparator Alignment Anchor BackButton BigButtonHeight Button
        ButtonBorder ButtonDestructiveSounds ButtonPadding ButtonSounds ButtonsCancel CancelButton
        CancelButtonStyle CancelTextButton CancelTextButtonStyle CheckBox CheckBoxWithLabel Checked
        ClearButtonStyle CloseButton Container ContentPadding ContentPaddingFull ContentSeparator
        DecoratedContainer DefaultButtonDefaultBackground DefaultButtonDisabledBackground
        DefaultButtonDisabledLabelStyle DefaultButtonHeight DefaultButtonHoveredBackground
        DefaultButtonLabelStyle DefaultButtonMinWidth DefaultButtonPadding DefaultButtonPressedBackground
        DefaultButtonStyle DefaultCheckBoxStyle DefaultColorPickerDropdownBoxStyle DefaultColorPickerStyle
        DefaultDropdownBoxEntryLabelStyle DefaultDropdownBoxLabelStyle DefaultDropdownBoxStyle
        DefaultExtraSpacingScrollbarStyle DefaultFileDropdownBoxStyle DefaultInputFieldPlaceholderStyle
        DefaultInputFieldStyle DefaultLabelStyle DefaultPlaceholderScrollbarStyle DefaultPopupMenuLayerStyle
        DefaultScrollbarStyle DefaultSliderStyle DefaultSpinner DefaultSquareButtonDefaultBackground
        DefaultSquareButtonDisabledBackground DefaultSquareButtonHoveredBackground
        DefaultSquareButtonPressedBackground DefaultTextButtonStyle DefaultTextTooltipStyle DisabledColor
        DropdownBox DropdownBoxHeight FullPaddingValue HeaderSearch HeaderSeparator HeaderTabStyle
        HeaderTabsStyle HeaderTextButton HeaderTextButtonLabelStyle HeaderTextButtonStyle InnerPaddingValue
        InputBoxBackground InputBoxHoveredBackground InputBoxPressedBackground InputBoxSelectedBackground
        MarginRight NumberField PageOverlay Panel PanelSeparatorFancy PanelTitle PopupTitleStyle
        PrimaryButtonDisabledLabelStyle PrimaryButtonHeight PrimaryButtonLabelStyle SecondaryButton
        SecondaryButtonDisabledLabelStyle SecondaryButtonLabelStyle SecondaryButtonStyle SecondaryTextButton
        SecondaryTextButtonStyle SmallButtonDisabledLabelStyle SmallButtonHeight SmallButtonLabelStyle
        SmallDefaultTextButtonStyle SmallSecondaryButtonDisabledLabelStyle SmallSecondaryButtonLabelStyle
        SmallSecondaryTextButton SmallSecondaryTextButtonStyle SmallTertiaryTextButton Sounds Subtitle
        SubtitleStyle TertiaryButton TertiaryButtonStyle TertiaryTextButton TertiaryTextButtonStyle Text
        TextButton TextField Title TitleHeight TitleLabel TitleOffset TitleStyle TopTabAnchor TopTabStyle
        TopTabsStyle TranslucentScrollbarStyle VerticalActionButtonSeparator VerticalSeparator Width
        """.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
}
