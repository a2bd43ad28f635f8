using System.Reflection;
using System.Text.Json;
using AssetGen.Definitions.Nodes;

namespace AssetGen.Definitions;

/// <summary>Reads an argument from a method's parameter.</summary>
internal static class AttributedArgument
{
    public static MapNode ToNode(ParameterInfo parameter, ObjectNodes nodes)
    {
        var given = (parameter.GetCustomAttribute<ArgAttribute>()?.Keys ?? new("")) with { Id = parameter.Name ?? "" };
        var declared = Nullable.GetUnderlyingType(parameter.ParameterType) ?? parameter.ParameterType;
        var hasType = given.Has(nameof(given.Type));
        var isGreedy = !hasType && declared == typeof(string[]) && parameter.IsDefined(typeof(ParamArrayAttribute));
        var element = isGreedy ? null : ElementOf(declared);
        var type = element ?? declared;
        var fallback = parameter.HasDefaultValue ? parameter.DefaultValue : null;
        var isFlag = !hasType && fallback is false;
        var isOptional =
            parameter.HasDefaultValue
            || new NullabilityInfoContext().Create(parameter).WriteState == NullabilityState.Nullable;
        (string Key, object? Value)[] derived =
        [
            (
                "type",
                hasType ? null
                : isGreedy ? ArgumentType.GreedyString
                : isFlag ? ArgumentType.Flag
                : TypeOf(type)
            ),
            ("list", element is null ? null : true),
            (
                "choices",
                type.IsEnum
                    ? type.GetFields(BindingFlags.Public | BindingFlags.Static)
                        .Select(field => WordOf(field.Name))
                        .ToList()
                    : null
            ),
            ("optional", isOptional && fallback is null ? true : null),
            (
                "default",
                isFlag || fallback is null ? null
                : type.IsEnum ? WordOf($"{Enum.ToObject(type, fallback)}")
                : fallback
            ),
        ];
        return nodes.Map([
            .. nodes.Of(given).Entries,
            .. derived.Where(key => key.Value is not null).Select(key => nodes.Entry(key.Key, key.Value)),
        ]);
    }

    private static Type? ElementOf(Type type) =>
        type.IsArray ? type.GetElementType()
        : type.GenericTypeArguments is [var item] && type.IsAssignableTo(typeof(System.Collections.IEnumerable)) ? item
        : null;

    /// <summary>Any other type goes by its name, which the reader of <c>type</c> then accepts or reports.</summary>
    private static object TypeOf(Type type) =>
        type.IsEnum ? ArgumentType.String
        : type == typeof(int) ? ArgumentType.Integer
        : type == typeof(float) ? ArgumentType.Float
        : type == typeof(Guid) ? ArgumentType.Uuid
        : type.Name;

    private static string WordOf(string name) => JsonNamingPolicy.KebabCaseLower.ConvertName(name);
}
