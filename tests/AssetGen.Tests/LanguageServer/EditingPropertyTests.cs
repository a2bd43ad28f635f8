using CsCheck;
using static AssetGen.Tests.LanguageServer.SmallPack;

namespace AssetGen.Tests.LanguageServer;

public sealed class EditingPropertyTests
{
    private const string Settings = "assetgen.yaml";
    private const string Table = "definitions/gems.csv";
    private const string Html = "ui/Shop.html";

    private static readonly string[] Scraps =
    [
        "",
        "",
        "x",
        "_",
        "7",
        " ",
        "\n",
        "\r\n",
        "\"",
        ",",
        ":",
        "}",
        "{",
        "#",
        "@",
        "é",
        "𝒳",
    ];

    [Theory]
    [InlineData(false, 60)]
    [InlineData(true, 25)]
    public void After_any_edits_the_findings_are_those_of_check_on_the_same_text(bool isProject, int cases)
    {
        using TestProject edited = Sample(isProject),
            saved = Sample(isProject);
        string[] paths = isProject ? [Settings, Table, Html, "pack/" + Bar] : [Ore, Bar, Lang, Page, "manifest.json"];
        using var editor = TestClient.Start(edited);
        Array.ForEach(paths, path => editor.Open(path));
        var edit = Gen.Select(OneOf(paths), Gen.Int[0, 999], Gen.Int[0, 4], OneOf(Scraps));

        Gen.Select(edit.Array[1, 3], Gen.Bool)
            .Check(
                step =>
                {
                    // Without going back to sound text now and then, every file would soon have a syntax error and no other.
                    foreach (var path in paths.Where(path => step.Item2 && editor.Texts[path] != edited.Read(path)))
                    {
                        editor.Edit(path, 0, editor.Texts[path].Length, edited.Read(path));
                    }

                    foreach (var (path, place, length, scrap) in step.Item1)
                    {
                        var text = editor.Texts[path];
                        var start = Boundary(text, place * text.Length / 999);
                        editor.Edit(path, start, Boundary(text, start + length), scrap);
                    }

                    foreach (var path in paths)
                    {
                        editor.WaitForFindings(path);
                        saved.Write(path, editor.Texts[path]);
                    }

                    var expected = saved.Run("check", ".", "--format", "json").Findings;
                    Assert.Equal(
                        expected.Select(found => found.Code).Order(),
                        editor.Findings.Select(found => found.Code).Order()
                    );
                    Assert.Subset(
                        editor.Findings.Select(Describe).ToHashSet(),
                        expected.Where(found => File.Exists(saved.PathOf(found.File))).Select(Describe).ToHashSet()
                    );
                },
                cases
            );

        Assert.Empty(editor.Messages);
    }

    /// <summary>Every prefix is asked about. A check costs more, so the findings are awaited for every few.</summary>
    [Theory]
    [InlineData(false, Bar, 1)]
    [InlineData(false, Lang, 1)]
    [InlineData(false, Page, 1)]
    [InlineData(true, Settings, 3)]
    [InlineData(true, Table, 3)]
    [InlineData(true, Html, 3)]
    public void No_prefix_of_a_file_throws(bool isProject, string path, int stride)
    {
        using var folder = Sample(isProject);
        using var editor = TestClient.Start(folder);
        var whole = folder.Read(path);
        editor.Open(path, "");

        for (var length = 1; length <= whole.Length; length++)
        {
            editor.Edit(path, length - 1, length - 1, whole[(length - 1)..length]);
            foreach (var method in new[] { "completion", "hover", "definition", "documentColor", "codeAction" })
            {
                editor.Request("textDocument/" + method, editor.At(path, length));
            }

            if (length % stride == 0)
            {
                editor.WaitForFindings(path);
            }
        }

        Assert.Empty(editor.Messages);
    }

    private static Gen<string> OneOf(string[] choices) =>
        Gen.Int[0, choices.Length - 1].Select(index => choices[index]);

    private static TestProject Sample(bool isProject)
    {
        if (!isProject)
        {
            return Create();
        }

        var project = Create("pack/");
        project.Define(
            "pack: pack\nicons: false\nitems:\n  Coin:\n    color: '#FFD700'\n    recipe: { inputs: [2x Bar_Frost] }"
        );
        project.Write(Table, "id,color\nOpal,#88AAFF\n");
        project.Write(Html, "<div style=\"width: 40px\"><p id=\"Title\">Shop</p></div>");
        return project;
    }

    /// <summary>No editor puts its cursor inside a CRLF or a surrogate pair.</summary>
    private static int Boundary(string text, int offset) =>
        offset >= text.Length ? text.Length
        : char.IsLowSurrogate(text[offset]) || (offset > 0 && text.AsSpan(offset - 1).StartsWith("\r\n")) ? offset + 1
        : offset;

    private static string Describe(Finding found) =>
        $"{found.File} {found.Line - 1}:{found.Column - 1}-{found.EndLine - 1}:{found.EndColumn - 1} {found.Severity} {found.Code} {found.Message}\n{found.Hint}";

    private static string Describe(Shown found)
    {
        var (start, end) = (found.Range["start"]!, found.Range["end"]!);
        var severity = new[] { "error", "warning", "info" }[(int)found.Json["severity"]! - 1];
        return $"{found.File} {start["line"]}:{start["character"]}-{end["line"]}:{end["character"]} {severity} {found.Code} {found.Message}";
    }
}
