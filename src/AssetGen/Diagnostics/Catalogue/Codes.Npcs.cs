namespace AssetGen.Diagnostics;

internal static partial class Codes
{
    public static readonly Code BadExpression = Code.Error(
        "AG3601",
        "An expression that the game cannot read",
        "A role's Compute is made of parameters, numbers, quoted strings, operators and brackets. With a fault in one, the role does not load.",
        "Correct the expression. A string in it needs quotes of its own, like \"'Idle'\"."
    );

    public static readonly Code UnknownParameter = Code.Error(
        "AG3602",
        "A parameter that a role does not declare",
        "An expression can use only its own file's Parameters, and Modify can set only those of the very file that it refers to. The role does not load.",
        "Declare the parameter, or correct its name."
    );

    public static readonly Code WrongRoleReference = Code.Error(
        "AG3603",
        "A role's reference that the game cannot follow",
        "A variant refers to a role, and any other part to a component; none may lead back to itself. The role does not load.",
        "Refer to a file of the kind that is needed here."
    );

    public static readonly Code UnmatchedState = Code.Error(
        "AG3604",
        "A state that is only set or only sensed",
        "Each state of a role needs both a State sensor and something that sets it. The role does not load.",
        "Add the sensor or the action that is missing, or correct the state's name."
    );

    public static readonly Code UnfitAttack = Code.Error(
        "AG3605",
        "An attack that a role cannot use",
        "A creature's attack is a root interaction with the tag Attack and at most one of Melee, Ranged and Block. At most one of its steps has the tag AimingReference, and none breaks, places or changes a block or tests movement. The role does not load.",
        "Correct the root interaction, or name another."
    );

    public static readonly Code MissingController = Code.Error(
        "AG3606",
        "A motion controller that a role lacks",
        "TakeOff and Land need the controllers Walk and Fly, MaintainDistance needs Walk, and the role must have the one that it starts with. The role does not load.",
        "Add the controller to the role's MotionControllerList."
    );

    public static readonly Code MissingTarget = Code.Error(
        "AG3607",
        "A motion or an action without a target",
        "Seeking, watching and the like work on what the sensor of the same instruction has found. The sensor of an outer instruction does not count. The role does not load.",
        "Give the instruction a sensor that finds a target, such as Target."
    );

    public static readonly Code RepeatedEntry = Code.Error(
        "AG3608",
        "An entry that stands twice in a list",
        "Some lists take each entry only once, such as a sensor's filters and a spawn's environments. The asset fails to load.",
        "Remove one of the two."
    );

    public static readonly Code RefusedNull = Code.Error(
        "AG3609",
        "A null that the game refuses",
        "A null clears most keys, but not a number, a switch, or a key that must always have a value. The asset fails to load, and the server does not boot.",
        "Leave the key out, or give it a value."
    );

    public static readonly Code LikelyRefused = Code.Warning(
        "AG3610",
        "A value that the game is likely to refuse",
        "It breaks a rule of the server. The rule was read in a version older than the target, or it depends on a file of the game that was not given, so the asset may still load.",
        "Correct the value. Giving the game's Assets.zip with --game settles the cases that depend on its files."
    );

    public static readonly Code FailsInPlay = Code.Warning(
        "AG3611",
        "A role that loads, and then fails",
        "The server accepts the role, but throws an exception when the creature spawns or reaches this part.",
        "Remove the part, or move it."
    );
}
