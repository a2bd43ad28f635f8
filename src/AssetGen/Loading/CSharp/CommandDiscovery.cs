using System.Reflection;
using AssetGen.Definitions;

namespace AssetGen.Loading.CSharp;

internal static partial class DefinitionRunner
{
    static partial void DiscoverCommands(Assembly assembly, PackBuilder pack) => pack.AddCommands(assembly.GetTypes());
}
