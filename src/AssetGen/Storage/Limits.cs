namespace AssetGen.Storage;

/// <summary>Bounds on input, far above real use, that keep a runaway file from taking all time and memory.</summary>
internal static class Limits
{
    public const int Megabyte = 1 << 20;

    /// <summary>Definitions, templates, translations and pages.</summary>
    public const int TextFileBytes = 4 * Megabyte;

    /// <summary>Anything else that is read whole: pictures, sounds, models.</summary>
    public const int FileBytes = 128 * Megabyte;

    /// <summary>A prefab, which is read as a stream. Java cannot hold a text of twice this length.</summary>
    public const int PrefabBytes = 1024 * Megabyte;

    /// <summary>A larger file or picture is read or drawn again where it is needed, and not kept for the whole build.</summary>
    public const int KeptBytes = Megabyte / 4;

    /// <summary>All the parts of a workbook, unpacked.</summary>
    public const int WorkbookBytes = 64 * Megabyte;

    /// <summary>The rows of a workbook's sheet times its columns, up to the last cell that is filled.</summary>
    public const int SheetCells = 2_000_000;

    /// <summary>Lists and maps inside one another in a definition.</summary>
    public const int Nesting = 64;

    /// <summary>The values in one YAML file, with every alias counted as all that it stands for.</summary>
    public const int YamlValues = 500_000;

    /// <summary>The expressions and statements that one run of a template evaluates.</summary>
    public const int TemplateSteps = 2_000_000;

    /// <summary>The characters that one run of a template yields.</summary>
    public const int TemplateOutput = 8 * Megabyte;

    /// <summary>How often the templates of an author's own kinds run in one build.</summary>
    public const int TemplateRuns = 50_000;
}
