using AssetGen.Diagnostics;
using AssetGen.Formats.Ui;

namespace AssetGen.Tests.Formats.Ui;

public sealed class UiMentionTests
{
    [Fact]
    public void Each_mention_has_its_target_and_covers_its_own_characters()
    {
        var file = new SourceFile(
            "Page.ui",
            """
            $C = /* "No.ui" */ "../Common.ui";
            @Click = (SoundPath: "../Sounds/Click.ogg");
            $C.@Panel {
              @Row = Label { Text: "Shown.png"; TooltipText: %server.ui.tip; };
              Background: (TexturePath: "A\"B.png", Border: $C.@Frame.Border + $Gone.@Gap);
              Group { Background: "../../../../Out.png"; FlexWeight: @Local; }
            }
            """
        );
        var document = new UiDocument(
            UiPaths.Folder + "Mod/Page.ui",
            UiParser.Read(file, (_, fault) => Assert.Fail(fault))!
        );

        var mentions = UiMentions
            .Of(document)
            .Select(mention =>
                (
                    mention.Kind,
                    file.LineText(mention.Position.Line).Substring(mention.Position.Column - 1, mention.Length),
                    mention.Path?[UiPaths.Folder.Length..]
                )
            );

        Assert.Equal(
            [
                (UiMentionKind.Import, "\"../Common.ui\"", "Common.ui"),
                (UiMentionKind.Sound, "\"../Sounds/Click.ogg\"", "Sounds/Click.ogg"),
                (UiMentionKind.ImportedName, "$C.@Panel", "Common.ui"),
                (UiMentionKind.TextKey, "%server.ui.tip", null),
                (UiMentionKind.Picture, "\"A\\\"B.png\"", "Mod/A\"B.png"),
                (UiMentionKind.ImportedName, "$C.@Frame", "Common.ui"),
                (UiMentionKind.ImportedName, "$Gone.@Gap", null),
                (UiMentionKind.Picture, "\"../../../../Out.png\"", null),
            ],
            mentions
        );
    }
}
