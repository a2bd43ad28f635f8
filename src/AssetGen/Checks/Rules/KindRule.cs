using System.Text.Json;

namespace AssetGen.Checks.Rules;

/// <summary>A rule for each kind of JSON value that is allowed.</summary>
internal sealed class KindRule : Rule
{
    public Rule? OnText { get; init; }

    public Rule? OnNumber { get; init; }

    public Rule? OnFlag { get; init; }

    public Rule? OnList { get; init; }

    public Rule? OnObject { get; init; }

    protected override void CheckValue(Field field)
    {
        var rule = field.Value.ValueKind switch
        {
            JsonValueKind.String => OnText,
            JsonValueKind.Number => OnNumber,
            JsonValueKind.Array => OnList,
            JsonValueKind.Object => OnObject,
            _ => OnFlag,
        };
        if (rule is null)
        {
            field.RefuseKind(Describe());
        }

        rule?.Check(field);
    }

    private string Describe()
    {
        (Rule? Rule, string Name)[] kinds =
        [
            (OnNumber, "a number"),
            (OnFlag, "true or false"),
            (OnFlag is null ? OnText : null, "a string"),
            (OnList, "a list"),
            (OnObject, "an object"),
        ];
        return string.Join(" or ", kinds.Where(kind => kind.Rule is not null).Select(kind => kind.Name));
    }
}
