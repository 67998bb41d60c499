namespace TariffKit.Binding;

/// <summary>Puts into a <see cref="Screen"/> the checks that it can cover, and leaves it the others as its rest.</summary>
internal sealed class ScreenBinder(Checklist all, MarkList marks, NamedValue[] values)
{
    public Screen Bind()
    {
        Input[] lists = Array.FindAll(all.Inputs, input => input.Field.Type == TariffFieldType.List && input.When.Bits != 0);
        Trigger[] cleared = Array.FindAll(
            all.Refusals, refusal => Array.Exists(lists, list => list.Field == refusal.List) && ClearanceOf(refusal) is not null);
        Field[] needed = [.. all.NeededInputs.Where(field => CorridorOf(field) is not null || !TryMark(field, Condition.Always))];
        Field[] fields = Array.FindAll(needed, field => field.Type != TariffFieldType.List && IsFlat(CorridorOf(field)));
        HashSet<Field> covered = [.. fields, .. lists.Select(list => list.Field)];
        var rest = new Checklist(
            Array.FindAll(needed, field => !covered.Contains(field)),
            Array.FindAll(all.Inputs, input => !covered.Contains(input.Field) && (input.Corridor is not null || !TryMark(input.Field, input.When))),
            Array.FindAll(all.Risks, risk => !TryMark(risk.Field, risk.When)),
            all.Factors,
            Array.FindAll(all.Refusals, refusal => refusal.When.Bits == 0 && !cleared.Contains(refusal)));
        return new Screen(
            all.Refusals.Aggregate(0UL, (bits, refusal) => bits | refusal.When.Bits),
            Array.ConvertAll(fields, field => new ScreenedField(field.Slot, CorridorOf(field)?.Grid ?? default)),
            Array.ConvertAll(lists, list => Bind(list, cleared)),
            rest);
    }

    private static bool IsFlat(Table? corridor) =>
        corridor is null || (corridor.Grid.Cells is { } cells && !Array.Exists(cells, cell => cell is Table));

    private static Marks DemandsOf(Field field, bool isGiven, ulong bit)
    {
        ulong mustHold = ContractRules.IsAmiss(field, isGiven, applies: false) ? bit : 0;
        ulong mustFail = ContractRules.IsAmiss(field, isGiven, applies: true) ? bit : 0;
        return Marks.Demanding(mustHold, mustFail);
    }

    private Table? CorridorOf(Field field) => Array.Find(all.Inputs, input => input.Field == field).Corridor;

    private ScreenedList Bind(Input list, Trigger[] cleared)
    {
        Clearance[] clearances = [.. cleared.Where(refusal => refusal.List == list.Field).Select(refusal => ClearanceOf(refusal)!)];

        // No record is clear without the fields that a formula reads.
        IEnumerable<int> read = clearances.SelectMany(clearance => clearance.Formula).Select(link => link.Operand.ItemSlot);
        int[] required = [.. list.Field.Items.Where(item => item.IsRequired).Select(item => item.Slot).Except(read)];
        return new ScreenedList(list.Field, list.When.Bits, required, clearances);
    }

    // For a refusal that has one test, of a flat formula, such as "age less experience is under 16".
    private Clearance? ClearanceOf(Trigger refusal) =>
        refusal.When.Alternatives is [[{ Key.IsValue: true } test]]
        && values[test.Key.Field.Slot].Figure is Formula { Flat: [_, ..] links }
        && test.Values.Complement().Intervals is [var failing, ..]
            ? new Clearance(links, new Estimate.Interior(failing))
            : null;

    // Marks can say where a field may and must be given. That is worth it for a key which is sorted anyway.
    private bool TryMark(Field field, Condition when)
    {
        if (marks.KeyOf(field) is not { } key || !Marks.CanDemand(when.Bits))
        {
            return false;
        }

        ValueSet notGiven = ValueSet.AnyNumber.Complement();
        ValueSet silent = field.Idle is decimal idle ? notGiven.Union(ValueSet.Between(idle, idle)) : notGiven;
        marks.Add(key, notGiven, DemandsOf(field, isGiven: false, when.Bits));
        marks.Add(key, silent.Complement(), DemandsOf(field, isGiven: true, when.Bits));
        return true;
    }
}
