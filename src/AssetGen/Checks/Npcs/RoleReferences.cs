using System.Text.Json;
using AssetGen.Checks.Values;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Packs;

namespace AssetGen.Checks.Npcs;

/// <summary>A <c>Reference</c> to a template, a component or a part of the same file, and its <c>Modify</c>.</summary>
internal static class RoleReferences
{
    public static void Check(Field holder, RoleFile file)
    {
        if (holder.Value.Get("Reference").Text is not { } name)
        {
            return;
        }

        if (holder.Value.Get("Local").IsTrue)
        {
            CheckLocal(holder, name, file);
            return;
        }

        // The shape of a variant has looked its reference up already, and a finding is listed once.
        var isVariant = holder.Value.Get("Type").Text == "Variant";
        var target = holder.Context.Names.ToAsset(holder["Reference"], AssetType.Role, name);
        if (target?.Json is null)
        {
            if (isVariant)
            {
                CheckByCustom(holder["Modify"]);

                // The template may have switched its attack off, which only its file would show.
                holder.Context.Roles.Attacks.Check(holder["Modify"]["Attack"], isCertain: false);
            }

            return;
        }

        // A file that refers to itself is reported as a cycle, and says nothing of the parameters that were meant.
        if (target == file.Asset)
        {
            return;
        }

        var referred = holder.Context.Roles.FileOf(target);
        if (isVariant == referred.IsComponent)
        {
            holder["Reference"]
                .Report(
                    Codes.WrongRoleReference,
                    isVariant
                        ? $"'{name}' is a component, and a variant needs a role"
                        : $"'{name}' is a role, and '{holder.Key}' needs a component"
                );
            return;
        }

        ParameterChecks.CheckModify(holder["Modify"], name, referred.Parameters);
        CheckStates(holder, name, referred.Parameters);
        if (target.File is null && isVariant)
        {
            CheckByCustom(holder["Modify"]);
        }

        foreach (var entry in holder.Value.Get("Modify").Properties)
        {
            ParameterChecks.CheckNames(holder with { Key = entry.Name, Value = entry.Value }, referred);
        }
    }

    /// <summary>The file that a reference leads to, where it is the pack's own.</summary>
    public static Asset? TargetOf(in Field holder) =>
        !holder.Value.Get("Local").IsTrue && holder.Value.Get("Reference").Text is { } name
            ? holder.Context.Assets.FindOwn(AssetType.Role, name)
            : null;

    private static void CheckLocal(in Field holder, string name, RoleFile file)
    {
        if (file.LocalParts.TryGetValue(name, out var part))
        {
            ParameterChecks.CheckModify(holder["Modify"], name, part.Get("Parameters"));
            return;
        }

        holder["Reference"]
            .Report(
                Codes.WrongRoleReference,
                $"this file has no instruction of the type Reference that is named '{name}'",
                Spelling.DidYouMean(name, file.LocalParts.Keys)
                    ?? "Add one, or remove 'Local' to refer to another file."
            );
    }

    private static void CheckStates(in Field holder, string name, JsonElement parameters)
    {
        var exported = holder.Value.Get("Modify").Get("_ExportStates").Items.Count();
        var imported = parameters.Get("_ImportStates").Items.Count();
        if (exported != imported)
        {
            holder["Reference"]
                .Report(
                    Codes.WrongRoleReference,
                    $"'{name}' imports {imported} of this file's states, and is given {exported}",
                    "List one state for each of its '_ImportStates', under '_ExportStates' in 'Modify'."
                );
        }
    }

    /// <summary>The game's templates name a parameter after the attribute of the role that it fills.</summary>
    private static void CheckByCustom(Field modify)
    {
        foreach (var entry in modify.Value.Properties)
        {
            if (
                modify.Context.Assets.Shapes.Find("Npc.Role.Generic").Keys.GetValueOrDefault(entry.Name) is
                { } attribute
            )
            {
                ParameterChecks.CheckNames(
                    modify with
                    {
                        Key = entry.Name,
                        Value = entry.Value,
                    },
                    RoleExpressions.WithoutCompute(attribute.Type)
                );
            }
        }
    }
}
