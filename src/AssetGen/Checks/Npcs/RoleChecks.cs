using System.Text.Json;
using AssetGen.Checks.Values;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Game.Shapes;
using AssetGen.Packs;

namespace AssetGen.Checks.Npcs;

/// <summary>What the shapes cannot say of roles: their parameters, their expressions and what they refer to.</summary>
internal sealed class RoleChecks(CheckContext context)
{
    private readonly Dictionary<Asset, RoleFile> files = [];

    public AttackChecks Attacks { get; } = new(context);

    public RoleFile FileOf(Asset role) =>
        files.TryGetValue(role, out var file) ? file : files[role] = new(role, context);

    /// <summary>Called as the shapes are walked, for each attribute that is computed.</summary>
    public void NoteUse(in Field attribute, JsonType type)
    {
        if (attribute.Walk.Asset is not { } role || !attribute.Value.Get(RoleExpressions.Key).Exists)
        {
            return;
        }

        var file = FileOf(role);
        if (attribute.Value.Get(RoleExpressions.Key).Text?.Trim() is { } name && file.Parameters.Get(name).Exists)
        {
            file.Uses.Add(new(name, type));
            ParameterChecks.CheckUse(attribute, name, file.Parameters.Get(name).Get("Value"), type);
        }
    }

    /// <summary>After the shapes have been walked.</summary>
    public void Check()
    {
        List<RoleFile> roles = [];
        foreach (var asset in context.Assets.OwnOf(AssetType.Role))
        {
            if (FileOf(asset) is { Root: { } root } file)
            {
                Read(root, file, []);
                new BuilderChecks(file).Check();
                ParameterChecks.CheckDeclared(root["Parameters"], file);
                roles.Add(file);
            }
        }

        foreach (var role in roles)
        {
            role.References.ForEach(reference => RoleReferences.Check(reference, role));
            RoleStates.Check(role, context);
            AssembledRole.Check(role);
        }

        RoleCycles.Check(roles, context);
    }

    /// <summary>False for comments, and for the assets that a role holds inline.</summary>
    private static bool IsOwnLanguage(string key) =>
        key
            is not (
                ['$', ..]
                or "Comment"
                or "InteractionVars"
                or "_InteractionVars"
                or "CombatConfig"
                or "_CombatConfig"
            );

    private static void Read(Field field, RoleFile file, List<JsonElement> scopes)
    {
        foreach (var item in field.Value.Items)
        {
            Read(field with { Value = item }, file, scopes);
        }

        if (field.Value.ValueKind != JsonValueKind.Object)
        {
            return;
        }

        // An instruction that the file names for its own use may have parameters of its own.
        var isLocalPart = field.Value.Get("Type").Text == "Reference";
        if (isLocalPart && field.Value.Get("Name").Text is { } name)
        {
            file.LocalParts.TryAdd(name, field.Value);
        }

        scopes = isLocalPart || scopes is [] ? [.. scopes, field.Value.Get("Parameters")] : scopes;
        RoleExpressions.Check(field[RoleExpressions.Key], scopes);
        if (field.Value.Get("Reference").Exists && field.Key is not ("Parameters" or "Modify"))
        {
            file.References.Add(field);
        }

        foreach (var entry in field.Value.EnumerateObject())
        {
            if (IsOwnLanguage(entry.Name))
            {
                Read(field with { Key = entry.Name, Value = entry.Value }, file, scopes);
            }
        }
    }
}
