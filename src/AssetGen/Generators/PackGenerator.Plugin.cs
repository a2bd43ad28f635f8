using AssetGen.Generators.Commands;
using AssetGen.Generators.Java;
using AssetGen.Generators.Ui;

namespace AssetGen.Generators;

internal static partial class PackGenerator
{
    static partial void GeneratePlugin(GeneratorContext context)
    {
        var plan = CommandGenerator.Generate(context);
        JavaGenerator.Generate(context, plan, UiGenerator.Generate(context));
    }
}
