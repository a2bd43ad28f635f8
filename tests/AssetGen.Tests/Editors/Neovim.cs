using System.Text.RegularExpressions;

namespace AssetGen.Tests.Editors;

/// <summary>Runs Neovim without a screen, set up by the manual's own lines, with the tool that was just built.</summary>
internal static partial class Neovim
{
    /// <summary>What a script can call. Each wait ends as soon as its condition holds, so no test depends on a time.</summary>
    private const string Actions = """
        local function await(what, condition)
          assert(vim.wait(120000, condition, 10), "Waited in vain for " .. what)
        end
        local function say(line) io.stdout:write(line, "\n") end
        local function open(path)
          vim.cmd.edit(vim.fn.fnameescape(path))
          await("the server", function() return #vim.lsp.get_clients({ bufnr = 0 }) > 0 end)
          return vim.api.nvim_get_current_buf()
        end
        local function go_to(text) assert(vim.fn.search("\\V" .. text, "cw") > 0, "There is no " .. text) end
        local function say_findings(buffer, count)
          local function findings() return vim.diagnostic.get(buffer, { severity = { min = "WARN" } }) end
          await(count .. " findings", function() return #findings() == count end)
          for _, it in ipairs(findings()) do
            local marked = vim.api.nvim_buf_get_text(buffer, it.lnum, it.col, it.end_lnum, it.end_col, {})
            say(it.code .. " " .. table.concat(marked, "\n"))
          end
        end
        """;

    /// <summary>The program, if it is on the PATH and as new as the manual asks.</summary>
    public static string? Program { get; } = FindProgram();

    /// <summary>Runs Lua in a folder, and gives the lines that it passed to <c>say</c>.</summary>
    public static string[] Run(string folder, string script)
    {
        using var home = new TempFolder();
        var setUp = LuaBlock().Match(File.ReadAllText(Repository.PathOf("docs/editor.md"))).Groups[1].Value;
        var outcome = Programs.Run(
            Program!,
            ["--headless", "-u", home.Write("init.lua", setUp), "-l", home.Write("test.lua", Actions + "\n" + script)],
            folder,
            ("PATH", WriteLauncher(home) + Path.PathSeparator + Environment.GetEnvironmentVariable("PATH")),
            ("HOME", home.Root),
            ("APPDATA", home.Root),
            ("XDG_CACHE_HOME", home.PathOf("cache")),
            ("XDG_CONFIG_HOME", home.PathOf("config")),
            ("XDG_DATA_HOME", home.PathOf("data")),
            ("XDG_STATE_HOME", home.PathOf("state")),
            ("NVIM_LOG_FILE", home.PathOf("nvim.log"))
        );
        Assert.True(outcome.ExitCode == 0, outcome.Output + outcome.Error);
        return outcome.Output.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
    }

    /// <summary>Gives the folder of a command named <c>assetgen</c>, as an installed tool is.</summary>
    private static string WriteLauncher(TempFolder home)
    {
        if (OperatingSystem.IsWindows())
        {
            home.Write("bin/assetgen.cmd", $"@dotnet \"{Programs.Tool}\" %*\r\n");
        }
        else
        {
            var launcher = home.Write("bin/assetgen", $"#!/bin/sh\nexec dotnet \"{Programs.Tool}\" \"$@\"\n");
            File.SetUnixFileMode(launcher, UnixFileMode.UserRead | UnixFileMode.UserExecute);
        }

        return home.PathOf("bin");
    }

    private static string? FindProgram()
    {
        if (Programs.Find("nvim") is not { } program)
        {
            return null;
        }

        var printed = Programs.Run(program, ["--version"], AppContext.BaseDirectory).Output;
        var isNewEnough =
            Version.TryParse(VersionNumber().Match(printed).Value, out var version) && version >= new Version(0, 12);
        return isNewEnough ? program : null;
    }

    [GeneratedRegex("^```lua\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex LuaBlock();

    [GeneratedRegex(@"\d+\.\d+")]
    private static partial Regex VersionNumber();
}

/// <summary>A test that is reported as skipped where Neovim is missing or too old.</summary>
public sealed class NeovimFactAttribute : FactAttribute
{
    public NeovimFactAttribute() => Skip = Neovim.Program is null ? "Needs Neovim 0.12." : null;
}
