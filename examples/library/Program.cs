using AssetGen;
using AssetGen.Definitions;

var pack = new PackBuilder("Tinworks").Add(new Metal("Tin", "#CCC9C6"));

var inMemory = Compiler.BuildInMemory(pack);
Console.WriteLine($"{inMemory.Files.Count} files");

var onDisk = Compiler.BuildToFolder(pack, "dist", new BuildOptions { Zip = true });
foreach (var finding in onDisk.Diagnostics)
{
    Console.WriteLine(finding);
}

return onDisk.Succeeded ? 0 : 1;
