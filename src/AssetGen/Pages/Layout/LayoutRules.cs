namespace AssetGen.Pages.Layout;

/// <summary>
/// Every way in which the two layouts of a page differ. Each rule holds in exactly one of them. The compiler asks for a
/// rule, and never which layout is in use.
/// </summary>
internal sealed class LayoutRules
{
    private LayoutRules() { }

    /// <summary>A page looks as it does in a browser, as far as the game allows.</summary>
    public static LayoutRules Web { get; } =
        new()
        {
            BodyIsElement = true,
            TagsHaveBrowserStyles = true,
            ApproximatesWebFeatures = true,
            NotesLostDetail = true,
            UnknownVariablesAreText = true,
            OmitsIdleProperties = true,
            CssSizeBeatsAttribute = true,
            ResolvesMaxWidth = true,
            MarginsCollapse = true,
            FitsScrollbars = true,
            ResolvesFlexSizes = true,
            BreaksRowsWhenBuilding = true,
            HasInlineFlow = true,
            ContentDecidesLabels = true,
            WrapsAllText = true,
            DarkensTextOnLight = true,
            ControlsHaveOwnSizes = true,
            ControlsHaveHtmlValues = true,
            BackgroundEndsButtonLook = true,
            ColorInputIsDropdown = true,
            ReplacesDrawnSwitches = true,
        };

    /// <summary>A page's tags stand for the game's elements, and are laid out as those are.</summary>
    public static LayoutRules Game { get; } =
        new()
        {
            SizesIncludePadding = true,
            CentresSizedElements = true,
            FullSizeIsNoSize = true,
            BlocksAreFlexible = true,
            TextAlignMakesRow = true,
            TextTagsAreRows = true,
            ButtonContentIsRow = true,
        };

    /// <summary>
    /// The page has one root that covers the screen and holds its <c>body</c>. Otherwise its roots lie on one
    /// another.
    /// </summary>
    public bool BodyIsElement { get; private init; }

    /// <summary>Tags start with a browser's margins and font sizes. Otherwise they have no margins.</summary>
    public bool TagsHaveBrowserStyles { get; private init; }

    /// <summary>
    /// Scripts, handlers, foreign attributes, file inputs and pictures that are no PNG are noted, where they would be
    /// errors.
    /// </summary>
    public bool ApproximatesWebFeatures { get; private init; }

    /// <summary>Clipping that is left out, and symbols that the font may lack, are noted.</summary>
    public bool NotesLostDetail { get; private init; }

    /// <summary>In a file without a script, an unknown <c>@Name</c> is plain text and no error.</summary>
    public bool UnknownVariablesAreText { get; private init; }

    /// <summary>
    /// A margin of 0 and the layout mode of an empty group are not written where they change nothing.
    /// </summary>
    public bool OmitsIdleProperties { get; private init; }

    /// <summary>A size includes padding and border unless <c>box-sizing</c> says otherwise.</summary>
    public bool SizesIncludePadding { get; private init; }

    /// <summary>A <c>width</c> or <c>height</c> in CSS wins over the attribute of that name.</summary>
    public bool CssSizeBeatsAttribute { get; private init; }

    /// <summary>An element with a size lies in the middle of its parent, and not at its start.</summary>
    public bool CentresSizedElements { get; private init; }

    /// <summary>Outside a row, a size of 100% is left to the game's own stretching.</summary>
    public bool FullSizeIsNoSize { get; private init; }

    /// <summary>
    /// The build works out whether an element reaches its <c>max-width</c>. Otherwise the game decides.
    /// </summary>
    public bool ResolvesMaxWidth { get; private init; }

    /// <summary>The vertical margins of neighbouring blocks overlap.</summary>
    public bool MarginsCollapse { get; private init; }

    /// <summary>A scroll bar takes its room from the padding, and a box without a height does not scroll.</summary>
    public bool FitsScrollbars { get; private init; }

    /// <summary>
    /// Flex properties work without <c>display: flex</c>, and wrapping or scrolling sideways makes a row.
    /// </summary>
    public bool BlocksAreFlexible { get; private init; }

    /// <summary>A block with a <c>text-align</c> is a row, whose children are aligned in that way.</summary>
    public bool TextAlignMakesRow { get; private init; }

    /// <summary>
    /// Children grow from their basis and shrink as in CSS. Otherwise <c>flex</c> is the game's weight.
    /// </summary>
    public bool ResolvesFlexSizes { get; private init; }

    /// <summary>The build breaks a row that wraps. Otherwise the game does, and centres each part.</summary>
    public bool BreaksRowsWhenBuilding { get; private init; }

    /// <summary>Inline tags, and the blanks between them, form lines that have a baseline and a line height.</summary>
    public bool HasInlineFlow { get; private init; }

    /// <summary>All tags inside a <c>p</c>, a heading or the like stand side by side.</summary>
    public bool TextTagsAreRows { get; private init; }

    /// <summary>What a tag holds decides whether it becomes a label. Otherwise its name does.</summary>
    public bool ContentDecidesLabels { get; private init; }

    /// <summary>Text wraps unless <c>white-space</c> says otherwise.</summary>
    public bool WrapsAllText { get; private init; }

    /// <summary>Text without a colour is black on a light background. Otherwise it is always white.</summary>
    public bool DarkensTextOnLight { get; private init; }

    /// <summary>A control keeps a size of its own, where it would be stretched across its parent.</summary>
    public bool ControlsHaveOwnSizes { get; private init; }

    /// <summary>
    /// The <c>value</c> of a button or check box is for forms alone, and a list or slider starts with a value.
    /// </summary>
    public bool ControlsHaveHtmlValues { get; private init; }

    /// <summary>A button with a background loses the game's font and size.</summary>
    public bool BackgroundEndsButtonLook { get; private init; }

    /// <summary>The tags inside a button stand side by side, and not as in a block.</summary>
    public bool ButtonContentIsRow { get; private init; }

    /// <summary>A colour input is a small box that opens a picker, and not the picker itself.</summary>
    public bool ColorInputIsDropdown { get; private init; }

    /// <summary>A switch that CSS draws over a hidden check box becomes the game's check box.</summary>
    public bool ReplacesDrawnSwitches { get; private init; }
}
