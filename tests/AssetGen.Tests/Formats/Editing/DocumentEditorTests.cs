using System.Text.Json;
using AssetGen.Diagnostics;
using AssetGen.Formats.Editing;

namespace AssetGen.Tests.Formats.Editing;

/// <summary>In these texts, ' stands for ".</summary>
public sealed class DocumentEditorTests
{
    [Theory]
    [InlineData("{ 'A': 1, 'B': 2 }", "A", "{ 'B': 2 }")]
    [InlineData("{\n\t'A': 1\n}", "A", "{}")]
    [InlineData("{'A': 1 /* a, b */, 'B': 2}", "A", "{ /* a, b */ 'B': 2}")]
    [InlineData("\uFEFF{'A': 1, // é, b\n'B': 2}", "B", "\uFEFF{'A': 1 // é, b\n}")]
    public void Removing_from_json_takes_one_comma_and_no_comment(string before, string path, string after) =>
        AssertEdit("a.json", before, editor => editor.Remove(path.Split('/')), after);

    [Theory]
    [InlineData("a:\n  # Why.\n  b: 1\n  c: 2\n", "a/b", "a:\n  # Why.\n  c: 2\n")]
    [InlineData("a:\r\n  b: 😀\r\n  c:\r\n    d: 2\r\ne: 3", "a/c", "a:\r\n  b: 😀\r\ne: 3")]
    [InlineData("a:\n  b: |\n    text\n\n  c: 2\n", "a/b", "a:\n\n  c: 2\n")]
    [InlineData("a:\n  b: 1\nc: 2\n", "a/b", "a: {}\nc: 2\n")]
    [InlineData("a:\n- b: 1\n  c: 2\n", "a/0/b", "a:\n- c: 2\n")]
    [InlineData("a:\n- b\n- c\n", "a/0", "a:\n- c\n")]
    [InlineData("a:\n- b\n", "a/0", "a: []\n")]
    [InlineData("a: { b: 1, c: [2] }", "a/c", "a: { b: 1 }")]
    [InlineData("a: { b: 1, }", "a/b", "a: {}")]
    public void Removing_from_yaml_leaves_a_document_of_the_same_style(string before, string path, string after) =>
        AssertEdit("a.yaml", before, editor => editor.Remove(path.Split('/')), after);

    [Theory]
    [InlineData("a.json", "{'A':{'Z':0}}", "{'A':{'Z':0,'B':{'C':[1.50]}}}")]
    [InlineData("a.json", "{ 'A': { } }", "{ 'A': { 'B': { 'C': [1.50] } } }")]
    [InlineData(
        "a.json",
        "{\r\n\t'A' : {}\r\n}",
        "{\r\n\t'A' : {\r\n\t\t'B' : {\r\n\t\t\t'C' : [\r\n\t\t\t\t1.50\r\n\t\t\t]\r\n\t\t}\r\n\t}\r\n}"
    )]
    [InlineData("a.yaml", "A:\n    Z: 0 # Why.\nY: 1\n", "A:\n    Z: 0 # Why.\n    B: { C: [1.50] }\nY: 1\n")]
    [InlineData("a.yaml", "A: {Z: 0}", "A: {Z: 0, B: {C: [1.50]}}")]
    [InlineData("a.yaml", "A:\n  B:\n    C:\n    - 1\n", "A:\n  B:\n    C:\n    - 1\n    - 1.50\n")]
    public void What_is_added_is_laid_out_as_the_file_is(string name, string before, string after) =>
        AssertEdit(name, before, editor => editor.Append(["A", "B", "C"], JsonElement.Parse("1.50")), after);

    [Theory]
    [InlineData("a.json", "{ \"A\": 1, \"B\": null }")]
    [InlineData("a.json", "{ \"A\": 1, \"B\": { \"C\": 2 } }")]
    [InlineData("a.json", "{ \"A\": 1")]
    [InlineData("a.yaml", "Z: &z {}\nA: 1\nB: *z")]
    [InlineData("a.yaml", "A: plain, text")]
    public void An_edit_that_cannot_be_made_gives_no_fix(string name, string text)
    {
        var editor = new DocumentEditor(new SourceFile(name, text));

        editor.Move(["A"], ["B", "C"]);

        Assert.Null(editor.AsFix("Move it", isSafe: true));
    }

    private static void AssertEdit(string name, string before, Action<DocumentEditor> edit, string after)
    {
        var editor = new DocumentEditor(new SourceFile(name, before.Replace('\'', '"')));

        edit(editor);

        Assert.Equal((after.Replace('\'', '"'), false), (editor.Text, editor.HasFailed));
    }
}
