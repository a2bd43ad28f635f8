namespace AssetGen.Formats.Ui;

/// <summary>Fills in templates and follows names, as the client does when a player joins.</summary>
/// <param name="open">A file by its path in the pack; null where it is not at hand.</param>
internal sealed class UiResolver(Func<string, UiDocument?> open)
{
    /// <summary>For one file. Templates and names that use one another can grow without end.</summary>
    public const int MaxSteps = 200_000;
    public const int MaxDepth = UiParser.MaxDepth;

    private readonly HashSet<UiElement> usedTemplates = [];
    private readonly UiNesting nesting = new();
    private int steps;

    /// <summary>A limit was reached since the last <see cref="Restart"/>, so a part was left out.</summary>
    public bool IsExhausted => steps > MaxSteps;

    public void Restart()
    {
        steps = 0;
        nesting.Clear();
    }

    /// <summary>Counts a step of a walk. False where the walk must end.</summary>
    public bool Step(int depth, int cost = 1)
    {
        steps = depth > MaxDepth || IsExhausted ? MaxSteps + 1 : steps + cost;
        return !IsExhausted;
    }

    public bool HasUsed(UiElement template) => usedTemplates.Contains(template);

    public UiDocument? Open(UiDocument from, string alias) => from.PathOf(alias) is { } path ? open(path) : null;

    public UiNode Instantiate(UiElement element, UiDocument file, UiScope around, int depth = 0)
    {
        var node = new UiNode(element, file, new UiScope(around)) { Cycle = nesting.CycleAt(element) };
        if (node.Cycle.Count > 0)
        {
            return node;
        }

        // The outermost instance comes first, and its parameters hold for the templates under it.
        List<UiBound> layers = [new(element, file, around)];
        while (layers[^1].Value is UiElement { Type: UiReference name } && Step(layers.Count))
        {
            var template = Follow(layers[^1].Inner(name));
            if (template.Value is not UiElement declared)
            {
                node.Scope.Unseen = template;
                break;
            }

            usedTemplates.Add(declared);
            node.Scope.Template = template.Scope;
            layers.Add(template);
        }

        node.Type = ((UiElement)layers[^1].Value).Type as UiLiteral;
        layers.Reverse();
        layers.ForEach(layer => node.Scope.Declare((UiElement)layer.Value, layer.File));
        nesting.Enter(element);
        foreach (var layer in layers)
        {
            node.Id = ((UiElement)layer.Value).Id ?? node.Id;
            Fill(node, (UiElement)layer.Value, layer.File, depth);
        }

        nesting.Leave();
        return node;
    }

    /// <summary>What an expression stands for. It is still a reference where a name on the way cannot be found.</summary>
    public UiBound Follow(UiBound bound)
    {
        while (bound.Value is UiReference name && Step(bound.Depth) && Find(bound) is { } declared)
        {
            var next = bound.Then(declared);
            foreach (var field in name.Members.Split('.', StringSplitOptions.RemoveEmptyEntries))
            {
                next = next is null ? null : FieldOf(next, field);
            }

            if (next is null)
            {
                break;
            }

            bound = next;
        }

        return bound;
    }

    /// <summary>The declaration of a reference's name. One that is being worked out already does not count.</summary>
    public UiBound? Find(UiBound reference)
    {
        var name = (UiReference)reference.Value;
        foreach (var scope in ScopesOf(reference, name))
        {
            if (scope.Names.TryGetValue(name.Name, out var declared) && !reference.CameThrough(declared))
            {
                return declared;
            }
        }

        return null;
    }

    /// <summary>Whether it is a reference that can only mean a declaration which is itself waiting for it.</summary>
    public bool IsCircular(UiBound bound) =>
        bound.Value is UiReference name
        && Find(bound) is null
        && ScopesOf(bound, name).Any(scope => scope.Names.ContainsKey(name.Name))
        && ScopesOf(bound, name).All(scope => scope.Unseen is null);

    private IEnumerable<UiScope> ScopesOf(UiBound reference, UiReference name) =>
        (name.Import is null ? reference.Scope : Open(reference.File, name.Import)?.Scope)?.InReach() ?? [];

    /// <summary>Where a circular reference stands in the way, gives that reference, so that it is reported.</summary>
    private UiBound? FieldOf(UiBound owner, string field)
    {
        owner = Follow(owner);
        if (IsCircular(owner))
        {
            return owner;
        }

        if (owner.Value is not UiObject map || !Step(owner.Depth))
        {
            return null;
        }

        return map.Members.LastOrDefault(member => member.Name == field) is { } own
            ? owner.Inner(own.Value)
            : map
                .Members.Where(member => member.Name == UiMember.Spread)
                .Reverse()
                .Select(spread => FieldOf(owner.Inner(spread.Value), field))
                .FirstOrDefault(found => found is not null);
    }

    private void Fill(UiNode node, UiElement element, UiDocument file, int depth)
    {
        if (!Step(depth, 1 + element.Variables.Count + element.Properties.Count))
        {
            return;
        }

        foreach (var property in element.Properties)
        {
            node.Properties[property.Name] = new(property, new(property.Value, file, node.Scope));
        }

        foreach (var child in element.Children.TakeWhile(_ => !IsExhausted))
        {
            if (child.Type is null && PartOf(node, child.Id, depth + 1) is var (part, partDepth))
            {
                part.Scope.Declare(child, file);
                Fill(part, child, file, partDepth);
            }
            else
            {
                node.Children.Add(Instantiate(child, file, node.Scope, depth + 1));
            }
        }
    }

    private (UiNode Part, int Depth)? PartOf(UiNode node, string? id, int depth)
    {
        foreach (var child in node.Children.TakeWhile(_ => Step(depth)))
        {
            if ((child.Id == id ? (child, depth) : PartOf(child, id, depth + 1)) is { } found)
            {
                return found;
            }
        }

        return null;
    }
}
