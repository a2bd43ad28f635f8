using System.Collections;
using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Definitions.Keys;
using AssetGen.Diagnostics;
using AssetGen.Generators.Economy;
using AssetGen.Generators.Values;
using AssetGen.Packs;
using AssetGen.Storage;

namespace AssetGen.Generators.Items;

/// <summary>
/// Writes the keys that each stand for one place in the game's file. A key's <see cref="KeyAttribute.Game"/> names
/// that place, and <c>import</c> reads by the same attribute.
/// </summary>
internal sealed class DirectKeyWriter(GameForms forms, DiagnosticBag diagnostics)
{
    public const string TypeKey = "Type";

    /// <summary>The type that the game needs an object without a parent to have, given the keys that it has.</summary>
    public static string? ImpliedType(RecordKeys record, Func<Key, bool> isGiven) =>
        record.Keys.FirstOrDefault(key => key.Rules.Implies is not null && isGiven(key))?.Rules.Implies;

    public JsonObject WriteInto(JsonObject target, Options options)
    {
        var record = RecordKeys.Of(options.GetType());
        foreach (var key in record.Keys)
        {
            if (key.Rules.Form == GameForm.Cleared)
            {
                Clear(target, record, options.FindGiven(key.Property.Name)?.Value as IEnumerable<string> ?? []);
            }
            else if (key.GamePath is [_, ..] && options.FindGiven(key.Property.Name)?.Value is { } value)
            {
                Write(HolderOf(target, key.GamePath.AsSpan(..^1)), key, value);
            }
        }

        if (
            (target[TypeKey] ?? target[AssetCatalogue.ParentKey]) is null
            && ImpliedType(record, key => options.Has(key.Property.Name)) is { } type
        )
        {
            target.Insert(0, TypeKey, type);
            var strangers = record.Keys.Where(key => key.Rules.Implies is { } other && other != type);
            diagnostics.ReportIdle(
                options,
                $"in a step of the type {type}; give it a step of its own",
                [.. strangers.Select(key => key.Property.Name)]
            );
        }

        if (options is ActionStep step)
        {
            StepFaults.Report(diagnostics, step);
        }

        GameDefaults.Override(options.GetType(), target);
        return target;
    }

    private static void Clear(JsonObject target, RecordKeys record, IEnumerable<string> names)
    {
        foreach (var path in names.Select(name => record.Find(name)!.GamePath))
        {
            HolderOf(target, path.AsSpan(..^1))[path[^1]] = null;
        }
    }

    private static JsonObject HolderOf(JsonObject holder, params ReadOnlySpan<string> path)
    {
        foreach (var step in path)
        {
            if (holder[step] is not JsonObject)
            {
                holder[step] = new JsonObject();
            }

            holder = holder[step]!.AsObject();
        }

        return holder;
    }

    private void Write(JsonObject holder, Key key, object value)
    {
        var (name, rules) = (key.GamePath[^1], key.Rules);
        if (value is IReadOnlyList<Drop> drops)
        {
            holder[name] = DropGenerator.Shortest(drops, diagnostics);
            return;
        }

        if (rules.Form is not (GameForm.Merged or GameForm.Entries))
        {
            holder[name] = forms.ToGame(rules, NodeOf(value, rules));
            return;
        }

        var merged = HolderOf(holder, name);
        if (value is Options group)
        {
            WriteInto(merged, group);
            return;
        }

        foreach (DictionaryEntry entry in (IDictionary)value)
        {
            if (rules.Form == GameForm.Merged)
            {
                WriteInto(HolderOf(merged, (string)entry.Key), (Options)entry.Value!);
            }
            else
            {
                merged[(string)entry.Key] = NodeOf(entry.Value!, rules);
            }
        }
    }

    private JsonNode NodeOf(object value, KeyAttribute rules) =>
        value switch
        {
            string color when rules.Format == TextFormat.Color => ItemTraits.AsWritten(color)!,
            string path when rules.Extension is { } extension => FileNames.WithExtension(path, extension),
            string text => text,
            bool truth => truth,
            int whole => whole,
            double number => number,
            Enum choice => choice.ToString(),
            Options group => NodeOf(group),
            IDictionary map => new JsonObject(
                map.Keys.Cast<string>().Select(name => KeyValuePair.Create(name, (JsonNode?)NodeOf(map[name]!, rules)))
            ),
            _ => new JsonArray([.. ((IEnumerable)value).Cast<object>().Select(item => NodeOf(item, rules))]),
        };

    private JsonNode NodeOf(Options group)
    {
        var reference = RecordKeys.Of(group.GetType()).Reference;
        if (reference is null || group.FindGiven(reference.Property.Name)?.Value is not string id)
        {
            return WriteInto([], group);
        }

        var others = group.Given.Select(key => key.Name).Where(name => name != reference.Property.Name);
        diagnostics.ReportIdle(group, $"beside '{reference.Name}'", [.. others]);
        return id;
    }
}
