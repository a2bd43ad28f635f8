using static AssetGen.Checks.Rules.Rule;
using static AssetGen.Checks.Rules.Tables.SharedRules;

namespace AssetGen.Checks.Rules.Tables;

/// <summary>The looks and animations of creatures and players.</summary>
internal static class EntityModelRules
{
    private static readonly string[] BodyRoots = ["Characters/", "NPC/", "Items/", "VFX/"];
    private static readonly string[] AttachmentRoots = ["Characters/", "NPC/", "Items/", "Cosmetics/", "Resources/"];

    private static readonly Rule Attachment = new ObjectRule(OtherKeys.Tolerated)
    {
        { "Model", new FileRule(".blockymodel", AttachmentRoots) },
        {
            "Texture",
            new FileRule(".png", AttachmentRoots) { Use = PictureUse.Texture }
        },
    };

    private static readonly Rule Animation = new ObjectRule(OtherKeys.Tolerated)
    {
        {
            "Animation",
            new FileRule(".blockyanim", "Characters/", "NPC/", "Equipment/", "VFX/", "Items/"),
            Need.Always
        },
        {
            "Speed",
            new NumberRule { Above = 0 }
        },
        { "BlendingDuration", NotNegative },
        { "SoundEventId", WorldSound },
    };

    public static Rule Model { get; } =
        new ObjectRule(OtherKeys.Tolerated)
        {
            { "Model", new FileRule(".blockymodel", BodyRoots) },
            {
                "Texture",
                new FileRule(".png", BodyRoots) { Use = PictureUse.Texture }
            },
            { "Icon", new FileRule(".png", "Icons/ModelsGenerated/", "Icons/Models/") },
            { "MinScale MaxScale EyeHeight", Number },
            { "Light", Light },
            { "Particles", Particles },
            { "DefaultAttachments", ListOf(Attachment) },
            { "RandomAttachmentSets", new MapRule(new MapRule(Attachment)) },
            {
                "AnimationSets",
                new MapRule(
                    new ObjectRule(OtherKeys.Tolerated)
                    {
                        {
                            "Animations",
                            new ListRule(Animation) { Least = 1 }
                        },
                    }
                )
            },
        };

    public static Rule PlayerAnimations { get; } =
        new ObjectRule(OtherKeys.Ignored)
        {
            {
                "Animations",
                new MapRule(
                    new ObjectRule(OtherKeys.Tolerated)
                    {
                        {
                            "ThirdPerson ThirdPersonMoving ThirdPersonFace FirstPerson FirstPersonOverride",
                            new FileRule(".blockyanim", "Characters/", "NPC/")
                        },
                    }
                )
            },
        };
}
