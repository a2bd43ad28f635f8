using AssetGen.Distil.Merging;

return DistilCommand.Run(args, "game", Console.Out);
