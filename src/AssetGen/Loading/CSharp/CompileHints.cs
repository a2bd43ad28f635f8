using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Loading.Binding;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AssetGen.Loading.CSharp;

/// <summary>Cures for the errors that come of not knowing the API. The compiler's own words say what is wrong.</summary>
internal static class CompileHints
{
    private const string Skeleton = "class Mine : IPackDefinition { public void Define(PackBuilder pack) { … } }";

    /// <summary>Null where nothing closer is known than the catalogue's cure.</summary>
    public static string? For(CompileError error) =>
        error switch
        {
            { Id: "CS0246" or "CS0103" or "CS0234", Node: SimpleNameSyntax name } => ForName(
                name.Identifier.Text,
                error.Id == "CS0103"
            ),
            { Id: "CS0117" or "CS1061", Node: SimpleNameSyntax name, Model: { } model } => ForMember(name, model),
            { Id: "CS7036" or "CS1729" or "CS1503", Node: { } node, Model: { } model } => ForArguments(node, model),
            { Id: "CS8852" or "CS0200" } =>
                "A definition does not change. Make a changed copy: metal with { Level = 20 }.",
            { Id: "CS0122" } =>
                "That is internal to AssetGen. What authors use is in the namespace AssetGen.Definitions.",
            { Id: "CS8805" or "CS0535" or "CS0737" or "CS0116" } => $"Definitions stand in a method: {Skeleton}.",
            { Id: "CS1002" or "CS1003" or "CS1026" or "CS1513" or "CS1525" } =>
                "Look just before this place. Keys are written Name = value, with commas between them; a statement ends in ;.",
            { Key: { } key } => ForValue(key),
            _ => null,
        };

    private static string? ForName(string typed, bool mayBeVariable)
    {
        Type[] types =
        [
            .. typeof(PackBuilder).Assembly.GetExportedTypes(),
            typeof(JsonObject),
            typeof(JsonArray),
            typeof(JsonNode),
        ];
        return types.FirstOrDefault(type => type.Name == typed) is { } known
                ? $"Add 'using {known.Namespace};' at the top of the file."
            : mayBeVariable && !char.IsUpper(typed[0]) ? "Declare the variable first, or put a text in double quotes."
            : Spelling.DidYouMean(typed, types.Select(type => type.Name))
                ?? (
                    mayBeVariable
                        ? "Put an id or a text in double quotes."
                        : "Only .NET and AssetGen can be used; no other package is referenced."
                );
    }

    private static string? ForMember(SimpleNameSyntax name, SemanticModel model)
    {
        var owner = name.Parent switch
        {
            MemberAccessExpressionSyntax access => access.Expression,
            AssignmentExpressionSyntax { Parent.Parent: ExpressionSyntax creation } => creation,
            _ => null,
        };
        if (owner is null || model.GetTypeInfo(owner).Type is not { } type || !CompileError.IsOurs(type))
        {
            return null;
        }

        string[] members =
        [
            .. model
                .LookupSymbols(name.SpanStart, type)
                .Where(member =>
                    CompileError.IsOurs(member)
                    && member is { IsImplicitlyDeclared: false, CanBeReferencedByName: true }
                )
                .Select(member => member.Name)
                .Except([nameof(Equals), nameof(GetHashCode), nameof(ToString)]),
        ];
        var typed = name.Identifier.Text;
        var spelled =
            typeof(PackBuilder).Assembly.GetType(type.ToDisplayString().TrimEnd('?')) is { } record
            && record.IsSubclassOf(typeof(Options))
                ? Definitions.Keys.RecordKeys.Of(record).Find(typed)?.Property.Name
                : null;
        return (spelled ?? KeyHints.FindSlip(typed, members)) is { } meant ? $"Did you mean '{meant}'?"
            : SetHints.FindPath(type.Name, typed) is { } path
                ? $"For the game's own key, write Set = Json.Of({Enumerable.Reverse(path).Aggregate("…", Nest)})."
            : $"{type.Name} has {Words.Join(members)}.";

        static string Nest(string inner, string key) => $"new {{ {key} = {inner} }}";
    }

    private static string? ForArguments(SyntaxNode node, SemanticModel model)
    {
        var call = node.AncestorsAndSelf()
            .FirstOrDefault(outer => outer is BaseObjectCreationExpressionSyntax or InvocationExpressionSyntax);
        var forms = (call is null ? [] : model.GetSymbolInfo(call).CandidateSymbols)
            .OfType<IMethodSymbol>()
            .Where(method => method.DeclaredAccessibility == Accessibility.Public && CompileError.IsOurs(method))
            .Select(method =>
                (method.MethodKind == MethodKind.Constructor ? "new " + method.ContainingType.Name : method.Name)
                + $"({string.Join(", ", method.Parameters.Where(parameter => !parameter.IsOptional).Select(parameter => $"{Short(parameter.Type)} {parameter.Name}"))})"
            )
            .ToList();
        return forms is [] ? null : $"Write {string.Join(" or ", forms)}.";
    }

    private static string ForValue(IPropertySymbol key)
    {
        var type = key.Type is INamedTypeSymbol { Name: "Nullable", TypeArguments: [var inner] } ? inner : key.Type;
        return $"Write {key.Name} = {ExampleOf(type)}.";
    }

    private static string ExampleOf(ITypeSymbol type) =>
        type switch
        {
            { TypeKind: TypeKind.Enum } => string.Join(
                " or ",
                type.GetMembers()
                    .OfType<IFieldSymbol>()
                    .Where(field => field.IsConst)
                    .Select(field => $"{type.Name}.{field.Name}")
            ),
            { SpecialType: SpecialType.System_String } => "\"…\", in double quotes",
            { SpecialType: SpecialType.System_Boolean } => "true or false",
            { SpecialType: SpecialType.System_Int32 } => "5, a whole number",
            { SpecialType: SpecialType.System_Double } => "1.5, a number",
            { Name: nameof(Text) } => "\"…\", or new Text(\"…\").With(\"de-DE\", \"…\")",
            { Name: nameof(JsonObject) or nameof(JsonNode) } => "Json.Of(new { Key = … })",
            INamedTypeSymbol { TypeArguments: [{ TypeKind: TypeKind.Enum } choice] } =>
                $"[…], with {ExampleOf(choice)}",
            INamedTypeSymbol { TypeArguments: [var item] } => $"[…], a list of {Short(item)}",
            INamedTypeSymbol { TypeArguments: [_, var value] } =>
                $"new Dictionary<string, {Short(value)}> {{ [\"Name\"] = … }}",
            _ => $"new {type.Name} {{ … }}",
        };

    private static string Short(ITypeSymbol type) => type.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat);
}
