using System.Globalization;
using AssetGen.Definitions;
using AssetGen.Plugin.Commands;

namespace AssetGen.Plugin.Java;

/// <summary>What the template of a command sees of an argument.</summary>
internal sealed class JavaArgument
{
    private readonly ResolvedArgument argument;
    private readonly JavaImports imports;
    private readonly Dictionary<string, string> constants;

    public JavaArgument(ResolvedArgument argument, string name, string? descriptionKey, JavaImports imports)
    {
        (this.argument, this.imports, Name) = (argument, imports, name);
        var source = argument.Source;
        constants = JavaNames.Assign(source.Choices, JavaNames.Constant);
        ChoiceType = source.Choices.Count > 0 ? char.ToUpperInvariant(name[0]) + name[1..] + "Choice" : null;

        var element = ChoiceType ?? imports.Use(argument.Type.Class);
        var value = source.List ? $"{imports.Use("java.util.List")}<{element}>" : element;
        var holder = imports.Use($"~command.system.arguments.system.{argument.Kind}Arg");
        FieldType = argument.Kind == ArgumentKind.Flag ? holder : $"{holder}<{value}>";
        Type = argument.Kind == ArgumentKind.Optional ? value : Unbox(value);
        Declaration = Declare(descriptionKey) + string.Concat(Refinements());
        Value =
            argument.Kind == ArgumentKind.Default && !HasLiterals
                ? $"{Field}.get(context) != null ? {Field}.get(context) : {DefaultValue()}"
                : $"{Field}.get(context)";
    }

    public string Name { get; }

    public string Field => Name + "Arg";

    public string FieldType { get; }

    /// <summary>The type that the author's code gets.</summary>
    public string Type { get; }

    /// <summary>The expression that registers it.</summary>
    public string Declaration { get; }

    /// <summary>The expression that reads it.</summary>
    public string Value { get; }

    public bool IsOptional => argument.Kind == ArgumentKind.Optional;

    public string Description => argument.Source.Description?.ToString() ?? argument.Usage;

    /// <summary>The name of its enum; null for an argument without choices.</summary>
    public string? ChoiceType { get; }

    public List<JavaConstant> Choices =>
        [.. argument.Source.Choices.Distinct().Select(word => new JavaConstant(constants[word], word))];

    public bool NeedsSupport => ChoiceType is not null || (argument.Kind == ArgumentKind.Default && !HasLiterals);

    /// <summary>Other defaults are parsed at each call, since assets and worlds load after commands are registered.</summary>
    private bool HasLiterals =>
        argument.Source.Type
            is ArgumentType.String
                or ArgumentType.Boolean
                or ArgumentType.Integer
                or ArgumentType.Float
                or ArgumentType.Double;

    private static string Unbox(string type) =>
        type switch
        {
            "Integer" => "int",
            "Boolean" or "Float" or "Double" => type.ToLowerInvariant(),
            _ => type,
        };

    private string Parser() =>
        ChoiceType is not null
            ? $"Arguments.choice({JavaText.Quote(argument.Name)}, {ChoiceType}.values())"
            : $"{imports.Use("~command.system.arguments.types.ArgTypes")}.{argument.Type.Constant}";

    private string Declare(string? descriptionKey)
    {
        string[] rest = argument.Kind switch
        {
            ArgumentKind.Flag => [],
            ArgumentKind.Default =>
            [
                Parser(),
                HasLiterals ? DefaultValue() : "null",
                JavaText.Quote(argument.DefaultText),
            ],
            _ => [Parser()],
        };

        // The server looks an option up in lower case.
        var typed = argument.Kind == ArgumentKind.Required ? argument.Name : argument.Name.ToLowerInvariant();
        var parameters = string.Join(", ", [JavaText.Quote(typed), JavaText.Quote(descriptionKey), .. rest]);
        return $"with{(argument.Source.List ? "List" : "")}{argument.Kind}Arg({parameters})";
    }

    private IEnumerable<string> Refinements()
    {
        var source = argument.Source;
        var range = (source.Min, source.Max) switch
        {
            ({ } min, { } max) => $"range({Number(min)}, {Number(max)})",
            ({ } min, null) => $"min({Number(min)})",
            (null, { } max) => $"max({Number(max)})",
            _ => null,
        };
        if (range is not null)
        {
            var validators = imports.Use("com.hypixel.hytale.codec.validation.Validators");
            yield return source.List
                ? $".addValidator({validators}.listItem({validators}.{range}))"
                : $".addValidator({validators}.{range})";
        }

        if (source.Aliases.Count > 0)
        {
            yield return $".addAliases({string.Join(", ", source.Aliases.Select(JavaText.Quote))})";
        }

        if (source.Permission is { } node)
        {
            yield return $".setPermission({JavaText.Quote(node)})";
        }
    }

    private string DefaultValue()
    {
        var values = string.Join(", ", argument.Defaults.Select(Literal));
        return argument.Source.List ? $"List.of({values})" : values;
    }

    private string Literal(string text) =>
        argument.Source.Type switch
        {
            _ when constants.TryGetValue(text, out var constant) => $"{ChoiceType}.{constant}",
            ArgumentType.String => JavaText.Quote(text),
            ArgumentType.Boolean => text,
            _ when HasLiterals && ArgumentWords.ToNumber(text) is { } number => Number(number),
            _ =>
                $"Arguments.parse({Parser()}, {string.Join(", ", ArgumentWords.Split(argument.Type, text).Select(JavaText.Quote))})",
        };

    private string Number(double number) =>
        argument.Source.Type switch
        {
            ArgumentType.Float => ((float)number).ToString(CultureInfo.InvariantCulture) + "f",
            ArgumentType.Double => number.ToString(CultureInfo.InvariantCulture) + "d",
            _ => ((int)number).ToString(CultureInfo.InvariantCulture),
        };
}
