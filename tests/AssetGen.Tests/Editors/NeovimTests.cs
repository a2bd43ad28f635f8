namespace AssetGen.Tests.Editors;

/// <summary>
/// Neovim counts columns in bytes and the protocol in other units, so each line that matters has an accent and a
/// character outside the basic plane before the place of interest. Lines end in CRLF, and the path has a space.
/// </summary>
public sealed class NeovimTests : IDisposable
{
    private const string Pack = "Café Mod/";
    private const string Hammer = "Server/Item/Items/Hammer.json";
    private const string Widget = "Server/Item/Items/Widget.json";
    private const string English = "Server/Languages/en-US/server.lang";

    private readonly TempFolder folder = new();

    public NeovimTests()
    {
        Write(
            "manifest.json",
            """{ "Group": "Acme", "Name": "Tools", "Version": "1.0.0", "ServerVersion": "^0.7.0" }"""
        );
        Write(Widget, """{ "TranslationProperties": { "Name": "server.items.Widget.name" }, "MaxStack": 5 }""");
        Write(Hammer, HammerOf("Widget"));
        Write(English, "# 🔨\nitems.Widget.name = Shiny 🔩 widget\nitems.Hammer.name = Hammer\n");
    }

    public void Dispose() => folder.Dispose();

    [NeovimFact]
    public void Findings_follow_unsaved_edits_in_this_file_and_in_others()
    {
        var said = Run(
            $$"""
            local hammer = open("{{Hammer}}")
            vim.cmd([[%s/"Widget"/"Widgit"/]])
            say_findings(hammer, 1)
            vim.cmd.undo()
            say_findings(hammer, 0)
            open("{{English}}")
            vim.cmd([[%s/Hammer.name/Hamer.name/]])
            say_findings(hammer, 1)
            """
        );

        Assert.Equal(["AG3222 \"Widgit\"", "AG3222 \"server.items.Hammer.name\""], said);
        Assert.Equal(Crlf(HammerOf("Widget")), Read(Hammer));
    }

    [NeovimFact]
    public void An_id_is_completed_described_and_followed_both_ways()
    {
        var said = Run(
            $$"""
            local hammer = open("{{Hammer}}")
            go_to("Widget")
            vim.lsp.buf.hover()
            await("the hover", function() return vim.b.lsp_floating_preview ~= nil end)
            say(table.concat(vim.api.nvim_buf_get_lines(vim.fn.winbufnr(vim.b.lsp_floating_preview), 0, -1, true), " "))

            vim.lsp.buf.references({ includeDeclaration = false }, { on_list = function(list) vim.g.uses = list.items end })
            await("the references", function() return vim.g.uses ~= nil end)
            for _, use in ipairs(vim.g.uses) do
              say(vim.fs.basename(use.filename) .. " " .. use.text:sub(use.col, use.end_col - 1))
            end

            vim.lsp.buf.definition()
            await("the definition", function() return vim.api.nvim_get_current_buf() ~= hammer end)
            say(vim.fn.expand("%:t"))

            open("{{Hammer}}")
            vim.cmd([[%s/"Widget"/"Widg"/]])
            go_to([[Widg\zs"]])
            local client = vim.lsp.get_clients()[1]
            local place = vim.lsp.util.make_position_params(0, client.offset_encoding)
            local offer = client:request_sync("textDocument/completion", place, 120000, 0).result
            local item = vim.iter(offer.items):find(function(item) return item.label == "Widget" end)
            vim.lsp.util.apply_text_edits({ item.textEdit }, hammer, client.offset_encoding)
            say(vim.api.nvim_get_current_line())
            """
        );

        Assert.Contains("Shiny 🔩 widget", said[0], StringComparison.Ordinal);
        Assert.Equal(["Hammer.json \"Widget\"", "Widget.json", HammerOf("Widget").Split('\n')[2]], said[1..]);
    }

    /// <summary>A script cannot wait in insert mode, so the keys go to a second Neovim.</summary>
    [NeovimFact]
    public void Keys_that_are_accepted_from_the_menu_get_their_quotes_and_commas()
    {
        var said = Run(
            $$"""
            local command = { vim.v.progpath, "--embed", "--headless", "-n", "-u", vim.env.HOME .. "/init.lua", "{{Widget}}" }
            local child = vim.fn.jobstart(command, { rpc = true })
            local function ask(method, ...) return vim.rpcrequest(child, "nvim_" .. method, ...) end
            local function holds(code) return function() return ask("exec_lua", "return " .. code, {}) end end
            await("the server", holds("vim.bo.omnifunc ~= ''"))
            local function accept(line, keys)
              ask("buf_set_lines", 0, 0, -1, true, { "{", '"MaxStack": 5', line, "}" })
              ask("input", "3G" .. keys .. "<C-x><C-o>")
              await("the menu", holds("vim.fn.pumvisible() == 1"))
              ask("input", "<C-y>")
              await("the entry", holds("vim.fn.getline(2):match(',$') ~= nil and vim.fn.getline(3):match('%p$') ~= nil"))
              ask("input", "<Esc>")
              say(table.concat(ask("buf_get_lines", 0, 0, -1, true)))
            end
            accept("Qual", "A")
            accept('"Qual"', "$i")
            vim.fn.jobstop(child)
            """
        );

        Assert.Equal(["""{"MaxStack": 5,"Quality": ""}""", """{"MaxStack": 5,"Quality"}"""], said);
    }

    [NeovimFact]
    public void A_rename_moves_the_file_and_changes_its_uses_and_texts()
    {
        Run(
            $$"""
            open("{{Hammer}}")
            go_to("Widget")
            vim.lsp.buf.rename("Gadget")
            await("the rename", function() return vim.bo.modified end)
            vim.cmd.wall()
            """
        );

        Assert.False(folder.Has(Pack + Widget));
        Assert.Contains("server.items.Gadget.name", Read("Server/Item/Items/Gadget.json"), StringComparison.Ordinal);
        Assert.Equal(Crlf(HammerOf("Gadget")), Read(Hammer));
        Assert.Equal(Crlf("# 🔨\nitems.Gadget.name = Shiny 🔩 widget\nitems.Hammer.name = Hammer\n"), Read(English));
    }

    [NeovimFact]
    public void A_quick_fix_mends_only_the_fault()
    {
        Write(Hammer, HammerOf("Widgit"));

        Run(
            $$"""
            local hammer = open("{{Hammer}}")
            say_findings(hammer, 1)
            go_to("Widgit")
            vim.lsp.buf.code_action({ apply = true, filter = function(action) return action.title:find("Widget") end })
            say_findings(hammer, 0)
            vim.cmd.write()
            """
        );

        Assert.Equal(Crlf(HammerOf("Widget")), Read(Hammer));
    }

    [NeovimFact]
    public void A_definition_is_checked_as_it_is_typed_and_nothing_is_built()
    {
        var yaml = "modId: Tools\nitems:\n  Can: { name: Café 🥫, color: '#9EA7B3' }\n";
        folder.Write("My Project/assetgen.yaml", Crlf(yaml));

        var said = Neovim.Run(
            folder.PathOf("My Project"),
            """
            local settings = open("assetgen.yaml")
            vim.cmd([[%s/ }/, maxStak: 5 }/]])
            say_findings(settings, 1)
            """
        );

        Assert.Equal(["AG1004 maxStak"], said);
        Assert.Equal(["assetgen.yaml"], folder.Files("My Project"));
    }

    private static string HammerOf(string input) =>
        $$"""
            {
              "TranslationProperties": { "Name": "server.items.Hammer.name" },
              "$Comment": "é 🔨", "Recipe": { "Input": [{ "ItemId": "{{input}}", "Quantity": 2 }] }
            }

            """;

    private static string Crlf(string text) => text.ReplaceLineEndings("\r\n");

    private void Write(string path, string text) => folder.Write(Pack + path, Crlf(text));

    private string Read(string path) => folder.Read(Pack + path);

    private string[] Run(string script) => Neovim.Run(folder.PathOf(Pack), script);
}
