using System.Text;
using Bmmfa.Model;
using ExcelDataReader;

namespace Bmmfa.Experiments.Tables.Cells;

/// <summary>The sheets of an .xls or .xlsb file. ExcelDataReader gives a cell with an error as empty.</summary>
internal static class BinaryWorkbook
{
    static BinaryWorkbook() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static List<Worksheet> Sheets(byte[] bytes, string? wanted)
    {
        var sheets = new List<Worksheet>();
        using var reader = ExcelReaderFactory.CreateReader(new MemoryStream(bytes));
        do
        {
            var sheet = new Worksheet(reader.Name, IsVisible: reader.VisibleState is "visible" or null);
            if (sheet.IsWanted(wanted)) Fill(sheet, reader);
            sheets.Add(sheet);
        }
        while (reader.NextResult());
        return sheets;
    }

    private static void Fill(Worksheet sheet, IExcelDataReader reader)
    {
        var merges = reader.MergeCells ?? [];
        int[] columns = [.. Enumerable.Range(0, reader.FieldCount)];
        foreach (int column in columns)
        {
            if (reader.GetColumnWidth(column) == 0) sheet.HiddenColumns.Add((column + 1, column + 1));
        }
        for (int number = 1; reader.Read(); number++)
        {
            StoppableWork.ThrowIfStopped();
            if (reader.RowHeight == 0) sheet.HiddenRows.Add(number);
            sheet.Add(number, Array.ConvertAll(columns, column => Text(reader, column)));
        }
        foreach (var range in merges) sheet.Merge(range.FromRow + 1, range.FromColumn, range.ToColumn);
    }

    private static string Text(IExcelDataReader reader, int column) => reader.GetValue(column) switch
    {
        double number => NumberFormat.Text(number, NumberFormat.KindOf(reader.GetNumberFormatString(column) ?? "")),
        var value => CellGrid.TextOf(value),
    };
}
