using AssetGen.Checks.Values;
using AssetGen.Formats;

namespace AssetGen.Checks.Npcs;

/// <summary>The values that the parameters of a file have where one role uses it.</summary>
/// <param name="declaring">The file, or the named instruction, that has the <c>Parameters</c>.</param>
/// <param name="holder">The variant or the reference that has the <c>Modify</c>; null for the role itself.</param>
/// <param name="caller">The scope in which that <c>Modify</c> is computed.</param>
/// <param name="around">For a named instruction, the scope of its file.</param>
internal sealed class RoleScope(
    Field declaring,
    Field? holder = null,
    RoleScope? caller = null,
    RoleScope? around = null
)
{
    /// <summary>Parameters that are set by an interface, or forwarded from further out, are not followed.</summary>
    private readonly bool isHidden =
        holder is { Value: var reference }
        && (reference.Get("AcceptsForward").Exists || reference.Get("Modify").Get("_InterfaceParameters").Exists);

    /// <summary>
    /// The place where the value of an attribute is written out, which may be in another file. It is null where an
    /// expression does more than name a parameter.
    /// </summary>
    public Field? Resolve(Field attribute) =>
        !RoleExpressions.IsComputed(attribute.Value) ? attribute
        : attribute.Value.Get(RoleExpressions.Key).Text is { } name ? Find(name.Trim())
        : null;

    public Field? Find(string parameter)
    {
        if (isHidden)
        {
            return null;
        }

        var declared = declaring["Parameters"][parameter];
        if (!declared.Value.Exists)
        {
            return around?.Find(parameter);
        }

        if (holder?["Modify"][parameter] is { Value.Exists: true } modified)
        {
            return caller?.Resolve(modified);
        }

        var value = declared with { Value = declared.Value.Get("Value") };
        return value.Value.Exists && !RoleExpressions.IsComputed(value.Value) ? value : null;
    }
}
