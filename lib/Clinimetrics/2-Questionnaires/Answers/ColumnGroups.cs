namespace Clinimetrics;

/// <summary>Makes groups of a column's values. A group is known by its value and by its label alike.</summary>
internal static class ColumnGroups
{
    public static Grouping Of(Dataset data, Column column, MissingCodes missing, IReadOnlyList<string>? order)
    {
        string?[] keys = Keys(column, missing);
        Dictionary<string, string> names = [];
        for (int row = 0; row < keys.Length; row++)
        {
            if (keys[row] is { } key && !names.ContainsKey(key))
            {
                names[key] = column.Word(row) ?? Name(column, key);
            }
        }

        string[] levels = order is null
            ? [.. Grouping.ByValue(names.Keys)]
            : [.. order.Select(level => Key(column, level))];
        string Shown(string key, int i) =>
            Spelling.Number(key) is not null ? Name(column, key) : order?[i] ?? names[key];
        int[] codes = Codes(data, column, keys, Places(column, levels), order);
        return new(column.Name, [.. levels.Select(Shown)], codes)
        {
            Notes = column.Notes,
            IsDeclared = order is not null,
        };
    }

    /// <summary>The group that a value or a label names.</summary>
    public static int IndexOf(Grouping groups, Column column, string level)
    {
        int index = groups.Levels.ToList().IndexOf(LevelOf(groups, column, level));
        return index >= 0
            ? index
            : throw new InputException(NameLookup.NoSuch(groups.Levels, level, Tr($"{column.Name} value")));
    }

    /// <summary>
    /// The name of the group that a code, a label, or either half of "1 - Better" stands for. A value that nobody has
    /// stays as it is.
    /// </summary>
    public static string LevelOf(Grouping groups, Column column, string typed)
    {
        string wanted = Key(column, typed);
        bool IsHalfOf(string level) =>
            NumberedWord.Split(level) is { } parts
            && (Spelling.Of(parts.Number) == wanted || Spelling.Fold(parts.Word) == wanted);
        return groups.Levels.FirstOrDefault(level => Key(column, level) == wanted)
            ?? (groups.Levels.Where(IsHalfOf).ToArray() is [var only] ? only : typed);
    }

    /// <summary>Each cell in the form in which it is compared; null for an empty or missing one.</summary>
    public static string?[] Keys(Column column, MissingCodes missing)
    {
        missing = missing.For(column);
        Dictionary<(double, string?), string?> known = [];
        string?[] keys = new string?[column.Count];
        for (int row = 0; row < keys.Length; row++)
        {
            (double number, string? word) = (column.Values[row], column.Word(row));
            if (!column.IsEmpty(row) && !known.TryGetValue((number, word), out keys[row]))
            {
                known[(number, word)] = keys[row] =
                    word is null ? (missing.Has(number) ? null : Spelling.Of(number + 0.0))
                    : missing.Has(word) ? null
                    : Key(column, word);
            }
        }

        return keys;
    }

    /// <summary>A number, a label and its code all come to the number; any other word is folded.</summary>
    public static string Key(Column column, string value)
    {
        string folded = Spelling.Fold(value);
        double[] labelled =
        [
            .. column.ValueLabels.Where(pair => Spelling.Fold(pair.Value) == folded).Select(pair => pair.Key),
        ];
        return Spelling.Number(value) is { } number ? Spelling.Of(number + 0.0)
            : labelled is [var code] ? Spelling.Of(code)
            : folded;
    }

    private static Dictionary<string, int> Places(Column column, string[] levels)
    {
        Dictionary<string, int> places = [];
        foreach (string level in levels)
        {
            if (!places.TryAdd(level, places.Count))
            {
                throw new InputException(Tr($"The groups of {column.Name} name '{level}' twice."));
            }
        }

        return places;
    }

    private static int[] Codes(
        Dataset data,
        Column column,
        string?[] keys,
        Dictionary<string, int> places,
        IReadOnlyList<string>? order
    )
    {
        BadCells bad = new();
        int[] codes = new int[keys.Length];
        for (int row = 0; row < keys.Length; row++)
        {
            codes[row] = -1;
            if (keys[row] is { } key && !places.TryGetValue(key, out codes[row]))
            {
                bad.Advise(WaysOut.CorrectOrDeclare());
                bad.Add(data, column, row, () =>
                    Tr($"is not one of the declared groups: {string.Join(", ", order!)}.")
                );
            }
        }

        bad.ThrowIfAny();
        return codes;
    }

    /// <summary>A label that two codes share, or that is itself a number, could not tell groups apart.</summary>
    private static string Name(Column column, string key) =>
        Spelling.Number(key) is { } code
        && column.ValueLabels.TryGetValue(code, out string? label)
        && Key(column, label) == key
            ? label
            : key;
}
