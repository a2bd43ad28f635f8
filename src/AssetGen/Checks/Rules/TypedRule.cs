using System.Text.Json;
using AssetGen.Diagnostics;
using AssetGen.Formats;

namespace AssetGen.Checks.Rules;

/// <summary>An object in which one key says which of several forms it has.</summary>
internal sealed class TypedRule(string key = "Type") : Rule
{
    public Dictionary<string, Rule> Forms { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>False where the game has a default form.</summary>
    public bool NeedsKey { get; init; } = true;

    protected override void CheckValue(Field field)
    {
        var type = field[key];
        if (field.Value.ValueKind != JsonValueKind.Object)
        {
            field.RefuseKind("an object");
        }
        else if (type.Value.Text is not { } name)
        {
            Text.Check(type);
            if (NeedsKey && !type.Value.Exists && !field.Inherits && !field.Value.Get("Parent").Exists)
            {
                field.Refuse(Codes.KeyRequired, $"'{field.Key}' needs '{key}'", Spelling.Suggest("", Forms.Keys));
            }
        }
        else if (Forms.TryGetValue(name, out var form))
        {
            form.Check(field);
        }
        else if (!field.Walk.IsSettled(field.Value))
        {
            CheckUnknown(type, name);
        }
    }

    /// <summary>A plugin can register forms of its own.</summary>
    private void CheckUnknown(Field type, string name)
    {
        if (!type.Context.HasCode && !type.Context.LeansOnUnseenMod)
        {
            type.Report(Codes.NotAChoice, $"'{key}' cannot be '{name}'", Spelling.Suggest(name, Forms.Keys));
        }
        else if (NearMiss.Among(Forms.Keys, name) is { } near)
        {
            type.Report(Codes.NearMiss, $"the game has no {key} '{name}'", $"Did you mean '{near}'?");
        }
    }
}
