namespace AssetGen.Art.Painting;

/// <summary>A rectangle of a texture.</summary>
internal readonly record struct Patch(int X, int Y, int Width, int Height)
{
    public Vector2 Corner => new(X, Y);

    public bool Overlaps(Patch other) =>
        X < other.X + other.Width && other.X < X + Width && Y < other.Y + other.Height && other.Y < Y + Height;
}
