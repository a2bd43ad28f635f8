using AssetGen.Generators.Commands;
using AssetGen.Generators.Java;

namespace AssetGen.Generators;

internal static partial class PackGenerator
{
    static partial void GeneratePlugin(GeneratorContext context)
    {
        var plan = CommandGenerator.Generate(context);
        JavaGenerator.Generate(context, plan);
    }
}
