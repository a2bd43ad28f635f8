using AssetGen.Formats;

namespace AssetGen.Checks.Rules;

/// <summary>What the game accepts as a value. The static members are the words that tables of rules are written in.</summary>
internal abstract class Rule
{
    /// <summary>Rules within rules: a chain of about 80 inline interactions. It keeps the stack small on every system.</summary>
    private const int DeepestRule = 400;

    public static Rule Any { get; } = new Custom(_ => { });

    public static Rule Flag { get; } = new KindRule { OnFlag = Any };

    public static Rule Text { get; } = new KindRule { OnText = Any };

    public static Rule Number { get; } = new NumberRule();

    public static Rule Whole { get; } = new NumberRule { IsWhole = true };

    public static Rule Count { get; } = new NumberRule { IsWhole = true, Min = 1 };

    public static Rule NotNegative { get; } = new NumberRule { Min = 0 };

    public static Rule Color { get; } = new ColorRule();

    public static Rule TextKey { get; } =
        new KindRule { OnText = new Custom(key => TextReferences.Check(key, key.Value.Text ?? "")) };

    /// <summary>False for a rule that lets anything pass or only hands on, and so cannot outrank a built-in one.</summary>
    protected virtual bool Judges => true;

    public static Rule Within(double min, double max) => new NumberRule { Min = min, Max = max };

    public static Rule OneOf(string names) => new EnumRule(names.Split(' '));

    public static Rule ListOf(Rule item) => new ListRule(item);

    /// <summary>A field that the game checks as it loads.</summary>
    public static Rule Id(string type) => new IdRule(type);

    /// <summary>A field that fails only when it is used.</summary>
    public static Rule QuietId(string type) => new IdRule(type) { IsQuiet = true };

    /// <summary>An asset's id, or the asset itself written in place.</summary>
    public static Rule IdOrInline(string type) =>
        new KindRule { OnText = Id(type), OnObject = new Custom(inline => AssetRules.CheckInline(inline, type)) };

    /// <summary>The game takes <c>null</c> nearly anywhere, to clear what a parent gives.</summary>
    public void Check(Field field)
    {
        if (field.Value.Exists && field.Walk.Depth < DeepestRule)
        {
            if (Judges)
            {
                field.Walk.Settle(field.Value);
            }

            field.Walk.Depth++;
            CheckValue(field);
            field.Walk.Depth--;
        }
    }

    protected abstract void CheckValue(Field field);

    /// <summary>A rule that is code; also the way for a rule to hold itself.</summary>
    public sealed class Custom(Action<Field> check) : Rule
    {
        protected override bool Judges => false;

        protected override void CheckValue(Field field) => check(field);
    }
}
