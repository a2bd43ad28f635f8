using AssetGen.Checks.Art;
using AssetGen.Checks.Assets;
using AssetGen.Checks.Crafting;
using AssetGen.Checks.Npcs;
using AssetGen.Game.Shapes;

namespace AssetGen.Checks.Values;

/// <summary>The rules that relate several values of a shape. They hold wherever it is written, in a file or inline.</summary>
internal static class SubjectChecks
{
    /// <summary>False where the object is so far from its shape that its keys are not worth a word each.</summary>
    public static bool Check(in Field field, NamedShape shape)
    {
        switch (shape.Name)
        {
            case "RootInteraction":
                return InteractionChecks.CheckRoot(field);
            case "ItemDropList":
                DropChecks.Check(field);
                break;
            case "BlockBoundingBoxes":
                HitboxChecks.Check(field);
                break;
            case "WorldGenModifier.BlockMask":
                VeinChecks.CheckMask(field);
                break;
            case "Box":
                HitboxChecks.CheckSize(field);
                break;
            case "ItemSoundSet":
                SoundChecks.CheckItemSounds(field);
                break;
            case "AmbienceFXAmbientBed":
                SoundChecks.CheckAmbientTrack(field["Track"]);
                break;
            case "CraftingRecipe":
                RecipeChecks.CheckInputs(field["Input"]);
                break;
            case "BenchUpgradeRequirement":
                RecipeChecks.CheckInputs(field["Material"]);
                break;
            case "SpawnMarker":
                SpawnChecks.CheckMarker(field);
                break;
            case "RoleSpawnParameters":
                SpawnChecks.CheckRole(field["Id"]);
                break;
            case "SpawnConfiguration":
                SpawnChecks.CheckRole(field["Name"]);
                break;
            case "SpawnNPCInteraction":
                SpawnChecks.CheckRole(field["EntityId"]);
                break;
            case "CombatActionEvaluatorConfig":
                DecisionChecks.CheckActionSets(field);
                break;
            case "RandomiserCondition":
                DecisionChecks.CheckRandomiser(field);
                break;
        }

        return true;
    }
}
