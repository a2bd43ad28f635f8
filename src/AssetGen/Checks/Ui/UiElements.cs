using AssetGen.Diagnostics;
using AssetGen.Formats.Ui;
using AssetGen.Game.Interface;

namespace AssetGen.Checks.Ui;

/// <summary>Makes a file's elements as the client does, and holds each to its type.</summary>
internal sealed class UiElements
{
    private readonly UiResolver resolver;
    private readonly InterfaceFacts facts;
    private readonly UiFindings findings;
    private readonly UiNames names;
    private readonly UiValueTypes values;

    public UiElements(CheckContext context, UiResolver resolver)
    {
        (this.resolver, facts) = (resolver, context.Game.Interface);
        findings = new(context, facts);
        names = new(resolver, facts, findings);
        values = new(resolver, facts, names, findings);
    }

    public void Check(IReadOnlyList<UiFile> files)
    {
        foreach (var file in files)
        {
            resolver.Restart();
            file.Root.Children.ForEach(element => CheckRoot(element, file));
            if (resolver.IsExhausted)
            {
                findings.Report(
                    Codes.UiTooLarge,
                    new(file, file.Root.Position),
                    $"with its templates and names filled in, the file has more than {UiResolver.MaxSteps} parts "
                        + $"or nests more than {UiResolver.MaxDepth} deep"
                );
            }
        }

        // What the pack does not use is there for code or for other mods.
        findings.IsUnused = true;
        foreach (var file in files)
        {
            resolver.Restart();
            file.Root.Variables.ForEach(variable => CheckUnused(variable, file));
        }
    }

    private void CheckRoot(UiElement element, UiFile file) =>
        CheckNode(resolver.Instantiate(element, file, file.Scope), parent: null, new(file, element.Position));

    private void CheckUnused(UiMember variable, UiFile file)
    {
        if (variable.Value is UiElement template && !resolver.HasUsed(template))
        {
            CheckRoot(template, file);
        }
        else if (variable.Value is UiObject { Type: not "" } map && !values.HasChecked(map))
        {
            values.Check(new(map, file, file.Scope), "@" + variable.Name, InterfaceFacts.Any, new(file, map.Position));
        }
    }

    private void CheckNode(UiNode node, Holder? parent, UiPlace place)
    {
        place = place.Toward(node.File, node.Source.Position);
        if (node.Cycle is [var template, ..])
        {
            var others = string.Join(", ", node.Cycle.Skip(1).Select(other => $"'{UiWriter.Spell(other)}'"));
            var way = others is "" ? "" : $", by way of {others}";
            findings.Report(Codes.EndlessUiTemplate, place, $"'{UiWriter.Spell(template)}' contains itself{way}");
            return;
        }

        var common = node.Scope.Unseen is { } unseen ? CheckUnseen(node, unseen, place) : null;
        var type = facts.Element(node.IsLoosePart ? CheckPart(node, parent, place) : node.Type?.Text ?? common?.Type);
        if (type is null && node.Type is { } word && word.Position.File == place.Position.File)
        {
            findings.ReportUnknown(null, word.Text, place with { Position = word.Position });
        }

        if (!node.IsLoosePart && node.File is UiFile && parent?.Type is { } holder)
        {
            CheckChild(type, holder, place);
        }

        foreach (var (member, value) in node.Properties.Values)
        {
            values.CheckMember(type, member, value, place);
        }

        foreach (var child in node.Children)
        {
            CheckNode(child, new(node, type, common), place);
        }
    }

    private void CheckChild(InterfaceType? type, InterfaceType holder, UiPlace place)
    {
        if (holder.Children is null)
        {
            findings.Report(Codes.BadUiChild, place, $"{holder.Name} cannot hold other elements");
        }
        else if (type is not null && holder.Children != InterfaceType.AnyChild && holder.Children != type.Name)
        {
            var message = $"{holder.Name} is known to hold {holder.Children} alone, not {type.Name}";
            findings.Report(Codes.DoubtfulUiMember, place, message, "Move it beside its parent.");
        }
    }

    /// <summary>For an instance whose template was not found. Gives what the tables know of that template.</summary>
    private CommonName? CheckUnseen(UiNode node, UiBound template, UiPlace place)
    {
        var known = names.CommonNameOf(template);
        if (template.Value is not UiReference || (known is not null && facts.Element(known.Type) is null))
        {
            var message = $"'{UiWriter.Spell(node.Source.Type!)}' is a value, not a template";
            findings.Report(Codes.BadUiValue, place, message, "A template is declared like @Row = Group { };");
            return null;
        }

        names.Check(template, place.Toward(template));
        foreach (var (name, value) in node.Scope.Names)
        {
            if (value.Value is not UiElement)
            {
                values.Check(value, "@" + name, known?.Parameters.GetValueOrDefault(name) ?? InterfaceFacts.Any, place);
            }
        }

        // A parameter feeds the property of its name, and an instance that sets that property does without it.
        foreach (var needed in findings.IsUnused ? [] : known?.Needed ?? [])
        {
            if (
                !node.Properties.ContainsKey(needed)
                && !node.Scope.InReach().Any(scope => scope.Names.ContainsKey(needed) || Supplies(scope, needed))
            )
            {
                names.ReportNeeded($"'{UiWriter.Spell(template.Value)}'", needed, place);
            }
        }

        return known;
    }

    /// <summary>Whether the template of an element around may declare a name.</summary>
    private bool Supplies(UiScope scope, string name) =>
        scope.Unseen is { } template
        && (
            names.CommonNameOf(template) is not { } known
            || (known.Parameters.ContainsKey(name) && !known.Needed.Contains(name))
        );

    /// <summary>For <c>#Id { }</c> whose element was not found. Gives that element's type where the tables know it.</summary>
    private string? CheckPart(UiNode part, Holder? parent, UiPlace place)
    {
        var id = part.Id ?? "";
        if (parent?.Node.Source.Type is not UiReference template || resolver.IsExhausted)
        {
            return null;
        }

        var name = UiWriter.Spell(template);
        if (parent.Node.Scope.Unseen is null)
        {
            var hint = Spelling.DidYouMean(id, IdsIn(parent.Node).Where(other => other != id));
            findings.Report(Codes.UnknownUiName, place, $"'{name}' has no element '#{id}'", hint);
        }
        else if (parent.Common?.Inner is { } inner && !inner.ContainsKey(id))
        {
            var hint = inner.Count == 0 ? "Put the content straight into the block." : Spelling.Suggest(id, inner.Keys);
            findings.Report(Codes.DoubtfulUiName, place, $"'{name}' is not known to have an element '#{id}'", hint);
        }

        return parent.Common?.Inner.GetValueOrDefault(id);

        static IEnumerable<string> IdsIn(UiNode node) =>
            node.Children.SelectMany(child => IdsIn(child).Prepend(child.Id)).OfType<string>();
    }

    private sealed record Holder(UiNode Node, InterfaceType? Type, CommonName? Common);
}
