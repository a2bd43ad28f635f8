using System.Globalization;
using System.Text;
using AssetGen.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;

namespace AssetGen.Loading.CSharp;

/// <summary>The only class that names Roslyn, so that a build which does not call it never loads the compiler.</summary>
internal static class DefinitionCompiler
{
    /// <summary>Those of a new .NET project, so that the build and an IDE agree.</summary>
    private const string ImplicitUsings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Net.Http;
        global using System.Threading;
        global using System.Threading.Tasks;
        """;

    /// <summary>An assembly with its line numbers in it; null after faults are reported.</summary>
    public static byte[]? Compile(IReadOnlyList<SourceFile> sources, DiagnosticBag diagnostics)
    {
        var trees = sources
            .Append(new SourceFile("usings", ImplicitUsings))
            .Select(source => CSharpSyntaxTree.ParseText(source.Text, path: source.Path, encoding: Encoding.UTF8));
        var options = new CSharpCompilationOptions(
            OutputKind.DynamicallyLinkedLibrary,
            nullableContextOptions: NullableContextOptions.Enable,
            deterministic: true
        );
        using var assembly = new MemoryStream();
        var result = CSharpCompilation
            .Create("Definitions", trees, References().Select(path => MetadataReference.CreateFromFile(path)), options)
            .Emit(assembly, options: new EmitOptions(debugInformationFormat: DebugInformationFormat.Embedded));
        foreach (var error in result.Diagnostics.Where(found => found.Severity == DiagnosticSeverity.Error))
        {
            var span = error.Location.GetLineSpan();
            var file = sources.FirstOrDefault(source => source.Path == span.Path) ?? sources[0];
            diagnostics.Report(
                Codes.BadCSharp,
                file.At(span.StartLinePosition.Line + 1, span.StartLinePosition.Character + 1),
                $"{error.Id}: {error.GetMessage(CultureInfo.InvariantCulture)}"
            );
        }

        return result.Success ? assembly.ToArray() : null;
    }

    /// <summary>The running framework's own assemblies, so that no SDK is needed.</summary>
    private static IEnumerable<string> References()
    {
        var framework = Path.GetDirectoryName(typeof(object).Assembly.Location);
        return ((string?)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES") ?? "")
            .Split(Path.PathSeparator)
            .Where(path => Path.GetDirectoryName(path) == framework)
            .Append(typeof(DefinitionCompiler).Assembly.Location)
            .Distinct();
    }
}
