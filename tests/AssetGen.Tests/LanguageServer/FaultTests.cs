using System.Diagnostics;
using static AssetGen.Tests.LanguageServer.SmallPack;

namespace AssetGen.Tests.LanguageServer;

public sealed class FaultTests
{
    [Fact]
    public async Task The_life_cycle_is_the_protocols()
    {
        using var pack = Create();
        using var editor = TestClient.Connect(pack);
        Assert.Equal(-32002, ErrorOf("workspace/symbol"));
        editor.Initialize();
        Assert.Equal(-32600, ErrorOf("initialize"));
        Assert.Equal(-32601, ErrorOf("textDocument/unheardOf"));

        Assert.Null(editor.Request("shutdown", null));
        Assert.Equal(-32600, ErrorOf("workspace/symbol"));
        editor.SendBody("""{ "jsonrpc": "2.0", "method": "exit" }""");

        Assert.Equal(0, await editor.Exit);
        int ErrorOf(string method) => (int)editor.Ask(method, new { query = "" })["error"]!["code"]!;
    }

    [Theory]
    [InlineData("Content-Length: 5\r\n\r\n{ bad")]
    [InlineData("Content-Length: 0\r\n\r\n")]
    [InlineData("Content-Length: 2\r\n\r\n[]")]
    [InlineData("Content-Length: 2\r\n\r\n{}")]
    [InlineData("Content-Length: many\r\n\r\n{}")]
    [InlineData("Content-Length: -1\r\n\r\n")]
    [InlineData("Content-Length: 2000000000\r\n\r\n")]
    [InlineData("Content-Type: text\r\n\r\n{ \"id\": 1 }")]
    [InlineData("Content-Length: 36\r\n\r\n{\"jsonrpc\":\"2.0\",\"id\":77,\"result\":1}")]
    [InlineData("Content-Length: 29\r\n\r\n{\"jsonrpc\":\"2.0\",\"method\":17}")]
    public void A_malformed_message_gets_an_error_and_the_server_goes_on(string sent)
    {
        using var pack = Create();
        using var editor = TestClient.Start(pack);
        editor.Open(Ore);

        editor.SendRaw(sent);

        Assert.True((int)editor.Next(message => message["error"] is not null)["error"]!["code"]! is -32700 or -32600);
        AssertGoesOn(editor);
    }

    [Fact]
    public void An_edit_with_half_a_character_is_applied()
    {
        using var pack = Create();
        using var editor = TestClient.Start(pack);
        editor.Open(Ore);

        editor.SendBody(
            $$"""
            { "jsonrpc": "2.0", "method": "textDocument/didChange", "params": {
              "textDocument": { "uri": "{{editor.UriOf(Ore)}}", "version": 9 },
              "contentChanges": [{ "text": "{ \"a\ud83d\ud83d\ude00\uDE00\\\\ud83d\": 1 }" }] } }
            """
        );

        editor.WaitUntil(() =>
            editor.Faults.Exists(found => found.Message.Contains("a\uFFFD😀\uFFFD\\ud83d", StringComparison.Ordinal))
        );
    }

    [Fact]
    public void Wrong_parameters_get_an_error_or_a_message_and_the_server_goes_on()
    {
        using var pack = Create();
        using var editor = TestClient.Start(pack);
        editor.Open(Ore);

        foreach (var wrong in new object?[] { null, new { }, new { textDocument = 4 }, new[] { 1, 2 }, "text" })
        {
            Assert.Equal(
                wrong is string ? -32600 : -32602,
                (int)editor.Ask("textDocument/hover", wrong)["error"]!["code"]!
            );
            editor.Notify("textDocument/didChange", wrong);
            editor.Notify("$/cancelRequest", wrong);
        }

        editor.Notify("$/cancelRequest", new { id = 999 });
        editor.Request(
            "textDocument/hover",
            new { textDocument = new { uri = editor.UriOf(Ore) }, position = new { line = 99, character = -3 } }
        );
        AssertGoesOn(editor);
        Assert.Contains(editor.Messages, message =>
            message.Contains("textDocument/didChange", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void A_deleted_folder_gets_a_message_and_is_checked_again_when_it_is_back()
    {
        using var folder = Create("pack/");
        using var editor = TestClient.Start(folder);
        editor.Open("pack/" + Ore, "{");

        Directory.Delete(folder.PathOf("pack"), recursive: true);
        editor.ChangedOnDisk("pack");

        editor.WaitUntil(() =>
            editor.Findings is []
            && editor.Messages.Exists(message => message.Contains("is gone", StringComparison.Ordinal))
        );
        folder.WithPack("pack/");
        editor.ChangedOnDisk("pack");
        editor.WaitUntil(() => editor.Faults.Exists(found => found.Code == "AG3001"));
    }

    [Fact]
    public void An_unreadable_game_is_said_once_and_the_pack_is_checked_without_it()
    {
        using var folder = Create();
        using var game = new TempFolder();
        using var editor = TestClient.Start(folder, new { game = game.Write("Assets.zip", "no zip") });

        editor.Open(Ore);

        AssertGoesOn(editor);
        Assert.Contains("Assets.zip", Assert.Single(editor.Messages), StringComparison.Ordinal);
        Assert.Contains(editor.Faults, found => found is { File: "manifest.json", Code: "AG3002" });
    }

    [Fact]
    public void An_exception_in_a_check_gets_a_message_and_the_server_goes_on()
    {
        using var pack = Create();
        using var mended = new ManualResetEventSlim();
        using var editor = TestClient.Connect(pack, _ =>
            mended.IsSet ? null : throw new InvalidOperationException("Broken.")
        );
        editor
            .Initialize()
            .WaitUntil(() =>
                editor.Messages.Exists(message =>
                    message.StartsWith("AssetGen failed: Broken.", StringComparison.Ordinal)
                )
            );

        mended.Set();
        editor.Open(Ore);

        AssertGoesOn(editor);
    }

    [Fact]
    public void A_request_is_answered_while_a_check_is_held_up_and_a_newer_edit_cancels_that_check()
    {
        using var pack = Create();
        using var open = new ManualResetEventSlim(true);
        using var held = new ManualResetEventSlim();
        using var editor = TestClient
            .Connect(pack, _ =>
            {
                if (!open.IsSet)
                {
                    held.Set();
                    open.Wait();
                }

                return null;
            })
            .Initialize();
        editor.Open(Ore);
        open.Reset();
        editor.ChangedOnDisk(Bar);
        editor.Edit(Ore, 0, 0, "x");
        Assert.True(held.Wait(TimeSpan.FromSeconds(30)));

        editor.Edit(Ore, 0, 1, "");
        Assert.NotEmpty(editor.Request("workspace/symbol", new { query = "frost" })!.AsArray());
        open.Set();

        Assert.Equal(3, (int?)editor.Next(message => message["params"]?["version"] is not null)["params"]!["version"]);
    }

    [Fact]
    public void Nothing_that_a_projects_code_prints_or_reads_touches_the_protocol()
    {
        using var project = new TestProject("");
        project.Write(
            "definitions/Noisy.cs",
            """
            using AssetGen.Definitions;
            class Noisy : IPackDefinition
            {
                public void Define(PackBuilder pack)
                {
                    Console.WriteLine("by the writer");
                    Console.OpenStandardOutput().Write("by the stream\n"u8);
                    throw new Exception($"read {Console.ReadLine()?.Length ?? -1} {Console.OpenStandardInput().ReadByte()}");
                }
            }
            """
        );
        using var process = Process.Start(
            new ProcessStartInfo("dotnet", [Programs.Tool, "lsp", "--stdio"])
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            }
        )!;
        using var editor = new TestClient(project, process.StandardInput.BaseStream, process.StandardOutput.BaseStream);

        editor.Initialize(new { trusted = true }).Open("assetgen.yaml");
        editor.Request("shutdown", null);
        editor.Notify("exit", null);

        Assert.Contains(editor.Faults, found =>
            found.File == "definitions/Noisy.cs" && found.Message.Contains("read -1 -1", StringComparison.Ordinal)
        );
        Assert.True(process.WaitForExit(TimeSpan.FromSeconds(30)));
        Assert.Equal(0, process.ExitCode);
        Assert.Equal(
            ["by the stream", "by the writer"],
            process
                .StandardError.ReadToEnd()
                .Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
                .Distinct()
                .Order()
        );
    }

    private static void AssertGoesOn(TestClient editor)
    {
        editor.Replace(Ore, "MaxStack", "MaxStak");
        Assert.Contains(editor.Faults, found => found.Code == "AG3210");
    }
}
